import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDateText } from '../../lib/php/dates/read-text.js';
import { writeDate } from '../../lib/php/dates/write.js';
import { askPhp, disagreements, seed } from './php-oracle.js';

const dateFormats = ['Y-m-d', 'Y-n-j', 'y-m-d', 'Y/m/d', 'm/d/Y', 'n/j/y', 'n/j', 'd.m.Y', 'j.n.Y', 'd-m-Y']
  .concat(['j F Y', 'jS M Y', 'd-M-y', 'F j, Y', 'M jS Y', 'j F', 'F Y', 'Y M', 'Y-m', 'Y-M-d'])
  .concat(['D, d M Y', 'l, F j, Y', 'Y-m-3\\1', '']);
const timeFormats = ['', '', ' H:i', ' H:i:s', '\\TH:i:s', ' G:i', ' g:i a', ' g A', ' h:i:sA', ' H:i:s.v', '\\THis'];
const zones = ['', '', '', 'Z', ' UTC', '+01:00', ' -0530', ' +2', ' CEST', ' Europe/Berlin', ' GMT+1'];
const shifts = [
  '',
  '',
  '',
  '',
  ' +1 day',
  ' -2 weeks',
  ' +1 month',
  ' 3 hours ago',
  ' next year',
  ' last friday',
].concat([' monday', ' next sat', ' noon', ' tomorrow', ' first day of next month', ' last day of', ' +90 min']);

const moment = fc.integer({ min: 0, max: 2 ** 31 - 1 }).map((seconds) => ({ time: seconds * 1000, offset: 0 }));
const oneOf = (choices: string[]) => fc.constantFrom(...choices);
const now = 1_741_530_615;

function compare(texts: string[]) {
  const cases = texts.map((text): [string] => [text]);
  const answers = askPhp('$text', `$time = strtotime($text, ${now}); return $time === false ? null : $time;`, cases);
  const ours = (text: string) => {
    const read = readDateText(text, now * 1000);
    return read ? Math.floor(read.time / 1000) : null;
  };
  return { differences: disagreements(cases, answers, ours), dates: answers.filter((time) => time !== null).length };
}

test('dates, times, zones and shifts are read as strtotime reads them', () => {
  const text = fc
    .tuple(moment, oneOf(dateFormats), oneOf(timeFormats), oneOf(zones), oneOf(shifts))
    .map(([at, date, time, zone, shift]) => writeDate(date + time, at) + (time && zone) + shift)
    // We lack counted weekdays, as in "+2 monday", and shifts from a date that names its weekday.
    .filter((each) => each !== '' && !/[+-]\d+ monday|^\w+, .*(ago|of|next|last|monday)/.test(each));
  const { differences, dates } = compare(fc.sample(text, { seed, numRuns: 4000 }));
  expect(differences).toEqual([]);
  expect(dates).toBeGreaterThan(3000);
});

test('words, timestamps and nonsense are read as strtotime reads them', () => {
  const texts = [
    'now',
    'today',
    'midnight',
    'yesterday noon',
    '@86400',
    '@-5',
    '2025',
    '1999',
    'March',
    'Jun 4',
    '20250309',
    '20250309T143015',
    '20250309143015',
    '2025-W10-7',
    '2021W01',
    '2025-068',
    '2024.366',
    '+2025-01-01',
    '\u00a05 March',
    'noon tomorrow',
    ' ',
    'a',
  ]
    .concat(['Sun Mar 9 14:30:15 2025', 'Sun, 09 Mar 2025 14:30:15 +0100 (CET)', '09.03.25', '31.03.25'])
    .concat(['2025-13-01', '2025-01-32', '25:00', 'soon', '12', '2025-03-09 2025-03-10', '10:00 11:00', '31/12/2025']);
  expect(compare(texts).differences).toEqual([]);
});

test('the symbols that PHP only writes are written as it writes them', () => {
  const format = 'c|r+w!N o-W t L Z I B \\c';
  const cases = fc
    .sample(fc.tuple(moment, oneOf(['UTC', '+05:30', 'Europe/Berlin'])), { seed, numRuns: 500 })
    .map(([at, zone]): [string] => [`${writeDate('Y-m-d 12:i:s', at)} ${zone}`]);
  const answers = askPhp('$text', `return (new DateTime($text))->format('${format}');`, cases);
  expect(disagreements(cases, answers, (text) => writeDate(format, readDateText(text, 0)))).toEqual([]);
});
