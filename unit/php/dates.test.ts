import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDate } from '../../lib/php/dates/format.js';
import { addInterval, type Interval, parseInterval } from '../../lib/php/dates/interval.js';
import { type ParsedDate, parseDate } from '../../lib/php/dates/parse.js';
import { formatAndText } from './random-dates.js';

const iso = 'Y-m-d\\TH:i:sP';
const at = (text: string) => parseDate('Y-m-d H:i e', text) as ParsedDate;

test.each([
  ['Y-m-d', '24-1-5', '0024-01-05T00:00:00+00:00'],
  ['d.m.y', '31.12.69', '2069-12-31T00:00:00+00:00'],
  ['jS F Y', '3rd sept 2024', '2024-09-03T00:00:00+00:00'],
  ['D, d M Y', 'Mon, 03 Jan 2024', '2024-01-08T00:00:00+00:00'],
  ['Y z', '2024 365', '2024-12-31T00:00:00+00:00'],
  ['g:i a', '12:07 a.m.', '1970-01-01T00:07:00+00:00'],
  ['U', '-1', '1969-12-31T23:59:59+00:00'],
  ['Y!m', '202403', '1970-03-01T00:00:00+00:00'],
  ['Y#?*m', '2024/xyz03', '2024-03-01T00:00:00+00:00'],
  ['Y-m-d\\TH:iP', '2024-03-05T15:07-0230', '2024-03-05T15:07:00-02:30'],
  ['H T', '09 cest', '1970-01-01T09:00:00+02:00'],
  ['Y-m-d H:i e', '2024-03-31 02:30 Europe/Berlin', '2024-03-31T03:30:00+02:00'],
])('%s reads %j', (format, text, expected) => {
  const date = parseDate(format, text) as ParsedDate;
  expect([formatDate(iso, date), date.overflowed]).toEqual([expected, false]);
});

test.each([
  ['Y-m-d', '2023-02-29', '2023-03-01 00:00'],
  ['Y-m-d', '2024-00-10', '2023-12-10 00:00'],
  ['H:i', '24:00', '1970-01-02 00:00'],
  ['Y+', '2024 or so', '2024-01-01 00:00'],
])('%s reads %j with a warning', (format, text, expected) => {
  const date = parseDate(format, text) as ParsedDate;
  expect([formatDate('Y-m-d H:i', date), date.overflowed]).toEqual([expected, true]);
});

test.each([
  ['Y-m-d', '2024-01-05\n'],
  ['Y-m-d', ' 2024-01-05'],
  ['Y-m-d', '2024-01'],
  ['H:i', '9:5'],
  ['g a', '13 pm'],
  ['z Y', '5 2024'],
  ['M', 'Mai'],
  ['e', 'Nowhere/Land'],
  ['e', 'constructor'],
  ['U', '9'.repeat(20)],
])('%s refuses %j', (format, text) => {
  expect(parseDate(format, text)).toBeUndefined();
});

test('missing fields come from now, unless the format resets them', () => {
  const now = Date.UTC(2024, 4, 17, 8, 9, 10);
  const read = (format: string) => formatDate('Y-m-d H:i:s', parseDate(format, '03', now) as ParsedDate);
  expect(['m', 'H', 'm|'].map(read)).toEqual(['2024-03-17 08:09:10', '2024-05-17 03:00:00', '1970-03-01 00:00:00']);
});

test('formatting writes what parsing takes as plain text, or as no text at all, in the same way', () => {
  expect(formatDate('!Y-m-d\\TH:iZ \\+|+', at('2024-07-01 00:30 UTC'))).toBe('2024-07-01T00:30Z +');
});

test('formatting knows ISO weeks, suffixes, fractions, zones and escapes', () => {
  expect(formatDate('\\WW z jS l', at('2024-12-30 00:00 UTC'))).toBe('W01 364 30th Monday');
  expect(formatDate('g A e O', at('2024-07-01 00:30 Europe/Berlin'))).toBe('12 AM Europe/Berlin +0200');
  expect(formatDate('s.u v p', parseDate('Y s.u', '2024 05.000999') as ParsedDate)).toBe('05.000999 000 Z');
});

test('a duration counts weeks among its days, and needs at least one whole amount', () => {
  expect(parseInterval('P1Y2M1W3DT4H5M6S')).toEqual({ y: 1, m: 2, d: 10, h: 4, i: 5, s: 6 });
  expect(['P', 'PT', 'P1DT', 'P1.5D', 'P1H', 'p1d'].filter(parseInterval)).toEqual([]);
});

test.each([
  ['2023-01-31 00:00 UTC', 'P1M', 1, '2023-03-03 00:00'],
  ['2023-01-31 00:00 UTC', 'P1M', 2, '2023-03-31 00:00'],
  ['2024-02-29 00:00 UTC', 'P1Y', -1, '2023-03-01 00:00'],
  ['2024-03-30 12:00 Europe/Berlin', 'P1D', 1, '2024-03-31 12:00'],
  ['2024-03-30 12:00 Europe/Berlin', 'PT24H', 1, '2024-03-31 13:00'],
])('%s and %s times %d is %s', (start, duration, times, expected) => {
  expect(formatDate('Y-m-d H:i', addInterval(at(start), parseInterval(duration) as Interval, times))).toBe(expected);
});

test('any format and text give a real instant or nothing', () => {
  let datesRead = 0;
  const property = fc.property(fc.oneof(formatAndText, fc.tuple(fc.string(), fc.string())), ([format, text]) => {
    const date = parseDate(format, text);
    if (!date) return;
    datesRead++;
    expect(formatDate(`${iso} ${format}`, date)).toMatch(/^-?\d+-\d\d-\d\dT\d\d:\d\d:\d\d[+-]\d+:\d\d /);
  });
  fc.assert(property, { seed: 82, numRuns: 3000 });
  expect(datesRead).toBeGreaterThan(300);
});

test('a formatted instant reads back as itself', () => {
  const format = fc.constantFrom('Y-m-d\\TH:i:s.vP', 'l, jS F Y g:i:s.u a O', 'Y z His v p');
  const property = fc.property(
    format,
    fc.integer({ min: -4e12, max: 4e12 }),
    fc.integer({ min: -48, max: 56 }),
    (format, time, quarters) => {
      const moment = { time, offset: quarters * 900 };
      expect(parseDate(format, formatDate(format, moment))).toMatchObject({ ...moment, overflowed: false });
    },
  );
  fc.assert(property, { seed: 82, numRuns: 500 });
});

test('a megabyte of text is refused by every format letter', () => {
  for (const filler of ['1', 'x', ' ', '-', '(']) {
    const text = filler.repeat(1e6);
    expect([...'YXUFDaSe *'].filter((letter) => parseDate(`!${letter}\\.`, text))).toEqual([]);
  }
});
