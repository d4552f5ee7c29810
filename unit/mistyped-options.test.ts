import { afterEach, expect, test, vi } from 'vitest';
import { encodeMultipart, toFormData } from 'xnode-sdk/form-data';
import { formatQuery, isHost, isPath, isQuery, parseQuery, Uri } from 'xnode-sdk/uri';

afterEach(() => vi.restoreAllMocks());

const calls = [
  ['Uri.parse', 'hostKind', 'hostKinds', [], (options) => Uri.parse('a:b', options)],
  ['Uri.check', 'scheme', 'schemes', {}, (options) => Uri.check('http://a/', options)],
  ['isValid', 'unwise', 'allowUnwise', true, (options) => Uri.parse('http://a/').isValid(options)],
  ['isPath', 'allow_unwise', 'allowUnwise', true, (options) => isPath('/', options)],
  ['isQuery', 'allow_unwise', 'allowUnwise', true, (options) => isQuery('a', options)],
  ['isHost', 'hostKind', 'hostKinds', [], (options) => isHost('a', options)],
  ['parseQuery', 'maxPair', 'maxPairs', 9, (options) => parseQuery('a=1', options)],
  ['formatQuery', 'depth', 'maxDepth', 9, (options) => formatQuery({}, options)],
  ['toFormData', 'maxDeph', 'maxDepth', 9, (options) => toFormData({}, options)],
  ['encodeMultipart', 'maxDeph', 'maxDepth', 9, (options) => encodeMultipart({}, options)],
];

test.each(calls)('%s works with the option "%s", and suggests "%s"', async (_, mistyped, meant, value, call) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await call({ [meant]: value });
  expect(warn).not.toHaveBeenCalled();
  await call({ [mistyped]: value });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(`"${mistyped}".*Did you mean "${meant}"`)]]);
});
