import { expect, test, vi } from 'vitest';
import { createFilter, dateTimeFormatter, FilterError, filter } from 'xnode-sdk/filters';

const date = { year: '2025', month: '03', day: '09' };

test.each<[name: string, options: object, input: unknown, output: unknown]>([
  ['DateSelect', { null_on_all_empty: true }, date, '2025-03-09'],
  ['DateSelect', { null_on_all_empty: true }, { year: '', month: '', day: '' }, null],
  ['DateSelect', {}, { y: '2025', m: '3', d: '9' }, '2025-3-9'],
  ['DateSelect', {}, { year: '2025' }, { year: '2025' }],
  ['DateTimeSelect', {}, date, date],
  ['DateTimeFormatter', { format: 'r' }, 'March 9th, 2025 2:30 pm CET', 'Sun, 09 Mar 2025 14:30:00 +0100'],
  ['DateTimeFormatter', { format: 'c' }, new Date(86_400_000), '1970-01-02T00:00:00+00:00'],
  ['DateTimeFormatter', {}, 'no date at all', 'no date at all'],
  ['DateTimeFormatter', {}, 2 ** 60, 2 ** 60],
  ['DataUnitFormatter', { unit: 'B' }, -1500, '-1.50 kB'],
  ['DataUnitFormatter', { unit: 'B' }, 0.5, '0.5 B'],
  ['ForceUriScheme', {}, 'example.com:8080/a', 'https://example.com:8080/a'],
  ['ForceUriScheme', {}, 'http://example.com:99999', 'http://example.com:99999'],
  ['ForceUriScheme', {}, 'file:///a', 'file:///a'],
])('%s with %j turns %j into %j', (name, options, input, output) => {
  expect(filter(name, input, options)).toEqual(output);
});

test('a relative date is counted from the clock, in UTC', () => {
  vi.useFakeTimers({ now: Date.UTC(2025, 0, 31, 23, 30) });
  const write = dateTimeFormatter({ format: 'Y-m-d H:i' });
  expect(['tomorrow', '+1 month', 'last day of next month', 'next monday'].map(write)).toEqual([
    '2025-02-01 00:00',
    '2025-03-03 23:30',
    '2025-02-28 23:30',
    '2025-02-03 00:00',
  ]);
});

test('a mistyped name or option throws with its likely spelling', () => {
  expect(() => createFilter('StripTgas')).toThrow('such as "StripTags"');
  expect(() => createFilter('DateSelect', { null_on_emtpy: true })).toThrow('Did you mean "nullOnEmpty"?');
});

test('an error has a kind beside its code', () => {
  expect(new FilterError('tooLarge', '')).toMatchObject({ kind: 'too-large', code: 'tooLarge' });
});
