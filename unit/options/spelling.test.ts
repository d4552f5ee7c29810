import { expect, test, vi } from 'vitest';
import { likelySpelling, warnOfUnknownOptions } from '../../lib/options/spelling.js';

const known = ['min', 'max', 'input_filter', 'timeout', 'retry', 'baseUrl', 'headers'];

test.each([
  ['mni', 'min'],
  ['mim', 'min'],
  ['inputFilter', 'input_filter'],
  ['timeoutMs', 'timeout'],
  ['retries', 'retry'],
  ['baseURL', 'baseUrl'],
  ['header', 'headers'],
  ['colour', undefined],
  ['', undefined],
])('takes "%s" for %s', (name, likely) => {
  expect(likelySpelling(name, known)).toBe(likely);
});

test('warns once for each unknown option, and not for known ones', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  warnOfUnknownOptions('pool', { timeout: 1, retries: 2, colour: 3 }, known);
  warnOfUnknownOptions('pool', undefined, known);
  expect(warn.mock.calls).toEqual([
    ['pool has no option "retries", and ignores it. Did you mean "retry"?'],
    ['pool has no option "colour", and ignores it.'],
  ]);
});
