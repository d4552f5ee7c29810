import { expect, test, vi } from 'vitest';
import { XRequest, XResponse } from 'xnode-sdk';
import { createClient, defineService } from 'xnode-sdk/contract';
import { Cookie, CookieJar } from 'xnode-sdk/cookies';
import { encodeMultipart, fromFormData, toFormData } from 'xnode-sdk/form-data';
import { createForm, renderForm } from 'xnode-sdk/forms';
import { HttpClient } from 'xnode-sdk/http';
import { formatQuery, isHost, isPath, isQuery, parseQuery, Uri } from 'xnode-sdk/uri';

const host = 'https://example.com/';
const fetch = () => new Response('', { headers: { Return: '0' } });
const request = new XRequest({ host, service: 'example', action: 'foo' });
const client = createClient(defineService({ name: 'example', version: '1.0', actions: { foo: {} } }), { host, fetch });

const calls = [
  ['XResponse.from', 'timeuot', 'timeout', 900, (options) => XResponse.from(request, { fetch, ...options })],
  ["A client's method", 'retries', 'retry', 1, (options) => client.foo({}, options)],
  ['Cookie.match', 'session', 'sessionCookies', true, (options) => Cookie.fromString('a=1', host).match(host, options)],
  ['getCookieHeader', 'session', 'sessionCookies', true, (options) => new CookieJar().getCookieHeader(host, options)],
  ['Uri.parse', 'hostKind', 'hostKinds', [], (options) => Uri.parse('a:b', options)],
  ['Uri.check', 'scheme', 'schemes', {}, (options) => Uri.check('http://a/', options)],
  ['isValid', 'unwise', 'allowUnwise', true, (options) => Uri.parse('http://a/').isValid(options)],
  ['isPath', 'allow_unwise', 'allowUnwise', true, (options) => isPath('/', options)],
  ['isQuery', 'allow_unwise', 'allowUnwise', true, (options) => isQuery('a', options)],
  ['isHost', 'hostKind', 'hostKinds', [], (options) => isHost('a', options)],
  ['parseQuery', 'maxPair', 'maxPairs', 9, (options) => parseQuery('a=1', options)],
  ['formatQuery', 'depth', 'maxDepth', 9, (options) => formatQuery({}, options)],
  ['renderForm', 'value', 'values', {}, (options) => renderForm(createForm({ elements: [] }), options)],
  ['fromFormData', 'maxPair', 'maxPairs', 9, (options) => fromFormData([], options)],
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

test("TanStack Query's context and a form's result are not taken for mistyped options", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const form = createForm({ elements: [] });
  renderForm(form, form.validate({}));
  await client.foo({}, { client: {}, meta: undefined, mutationKey: ['foo'] });
  expect(warn).not.toHaveBeenCalled();
});

test('the HTTP client refuses a mistyped option, and suggests the same', () => {
  expect(() => new HttpClient({ baseURL: host })).toThrow('has no option "baseURL". Did you mean "baseUrl"?');
});
