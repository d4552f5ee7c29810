import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateStep } from 'xnode-sdk/validators';
import { formatDate } from '../../lib/php/dates/format.js';
import { addInterval, type Interval, parseInterval } from '../../lib/php/dates/interval.js';
import { parseDate } from '../../lib/php/dates/parse.js';
import { offsetAt } from '../../lib/php/dates/zone.js';
import { formatAndText } from '../../unit/php/random-dates.js';
import { askPhp, disagreements, seed } from './php-oracle.js';

const zone = fc.constantFrom(
  'UTC',
  'Z',
  'CEST',
  'EST',
  '+00:00',
  '+05:45',
  '-03:30',
  'Europe/Berlin',
  'America/Sao_Paulo',
);
const inZone = (seconds: number, zone: string) => ({
  time: seconds * 1000,
  offset: offsetAt(zone, seconds * 1000) ?? NaN,
  zone,
});
const phpMoment =
  '$date = (new DateTime("@$seconds"))->setTimezone(DateTime::createFromFormat("e", $zone)->getTimezone());';

/** Leaves out what lib/php/README.md lists as read differently. */
const comparable = formatAndText.filter(
  ([format, text]) => !/[GHghisaA].*z|[eOPpT].*!/.test(format) && !/month|\d{13}|[+-][+-]\d/i.test(text),
);

test('texts are read as createFromFormat reads them', () => {
  const cases = fc
    .sample(comparable, { seed, numRuns: 20_000 })
    .map(([format, text]): [string, string] => [`!${format}`, text]);
  const answers = askPhp(
    '$format, $text',
    `$date = DateTime::createFromFormat($format, $text);
    return $date ? [$date->getTimestamp(), $date->getOffset(), !!DateTime::getLastErrors()] : null;`,
    cases,
  );
  const ours = (format: string, text: string) => {
    const date = parseDate(format, text);
    return date ? [Math.floor(date.time / 1000), date.offset, date.overflowed] : null;
  };
  expect(disagreements(cases, answers, ours)).toEqual([]);
  expect(answers.filter(Boolean).length).toBeGreaterThan(5000);
});

test('a format without ! gets the verdict that PHP gives it', () => {
  const cases = fc.sample(comparable, { seed: seed + 1, numRuns: 20_000 });
  const php = 'return DateTime::createFromFormat($format, $text) ? !!DateTime::getLastErrors() : null;';
  const ours = (format: string, text: string) => parseDate(format, text)?.overflowed ?? null;
  expect(disagreements(cases, askPhp('$format, $text', php, cases), ours)).toEqual([]);
});

test('every zone abbreviation that is known here has the offset that PHP gives it', () => {
  const [offsets] = askPhp<Record<string, number>>(
    '',
    `$names = array_keys(timezone_abbreviations_list());
    return array_combine($names, array_map(fn ($name) => DateTime::createFromFormat('!T', $name)->getOffset(), $names));`,
    [[]],
  );
  const known = Object.entries(offsets ?? {}).filter(([name]) => parseDate('T', name));
  expect(known.map(([name]) => [name, parseDate('T', name)?.offset])).toEqual(known);
  expect(known.length).toBeGreaterThan(70);
});

test('every letter that can be parsed prints what DateTime::format prints', () => {
  const recent = fc.tuple(fc.integer({ min: 4e8, max: 2e9 }), zone);
  const distant = fc.tuple(fc.integer({ min: -6e10, max: 4e11 }), fc.constantFrom('UTC', '-03:30'));
  const formats = [...'dDjlSzWFmMnXxYyaAgGhHisuveOPpTU', '\\Y\\\\q é'];
  const cases = fc
    .sample(fc.oneof(recent, distant), { seed, numRuns: 600 })
    .flatMap(([seconds, zone]) => formats.map((format): [string, number, string] => [format, seconds, zone]))
    .filter(([format, , zone]) => format !== 'T' || !zone.includes('/'));
  const answers = askPhp('$format, $seconds, $zone', `${phpMoment} return $date->format($format);`, cases);
  const ours = (format: string, seconds: number, zone: string) => formatDate(format, inZone(seconds, zone));
  expect(disagreements(cases, answers, ours)).toEqual([]);
});

const amounts = (units: string) =>
  fc
    .tuple(
      ...[...units].map((unit) =>
        fc.oneof(
          fc.constant(''),
          fc.nat(40).map((count) => count + unit),
        ),
      ),
    )
    .map((parts) => parts.join(''));
const duration = fc.tuple(amounts('YMWD'), amounts('HMS')).map(([date, time]) => `P${date}${time && 'T'}${time}`);

test('durations are read as DateInterval reads them', () => {
  const odd = [
    '',
    'PT',
    'P1DT',
    'p1d',
    'P1.5D',
    'P-1D',
    '1D',
    'P1H',
    'PT1D',
    'P0001-02-03T04:05:06',
    'P0001-13-03T04:05:06',
    'P1D1Y',
    ' P1D ',
    'P1',
  ];
  const cases = [...odd, ...fc.sample(duration, { seed, numRuns: 500 })].map((text): [string] => [text]);
  const php = `try { $i = new DateInterval($text); } catch (Exception) { return null; }
    return [$i->y, $i->m, $i->d, $i->h, $i->i, $i->s];`;
  const ours = (text: string) => (parseInterval(text) ? Object.values(parseInterval(text) as Interval) : null);
  expect(disagreements(cases, askPhp('$text', php, cases), ours)).toEqual([]);
});

test('adding and subtracting a duration lands where PHP lands', () => {
  const given = fc.tuple(
    fc.integer({ min: 4e8, max: 8e8 }),
    zone,
    duration.filter((text) => text !== 'P'),
    fc.constantFrom(1, -1),
  );
  const cases = fc.sample(given, { seed, numRuns: 4000 });
  const php = `${phpMoment} $date->{$times > 0 ? 'add' : 'sub'}(new DateInterval($text)); return $date->format('c');`;
  const ours = (seconds: number, zone: string, text: string, times: number) =>
    formatDate('Y-m-d\\TH:i:sP', addInterval(inZone(seconds, zone), parseInterval(text) as Interval, times));
  expect(disagreements(cases, askPhp('$seconds, $zone, $text, $times', php, cases), ours)).toEqual([]);
});

test('dateStep takes its step and base as json_encode writes them', () => {
  const php = `$base = new DateTimeImmutable('2024-01-05 09:30', new DateTimeZone($zone)); $step = new DateInterval($text);
    return [['baseValue' => $base, 'step' => $step], $base->add($step)->format('Y-m-d H:i e')];`;
  const cases = ['P1W', 'P3M', 'PT90M'].flatMap((text) =>
    ['UTC', '-03:30', 'Europe/Berlin'].map((zone) => [text, zone]),
  );
  for (const [options, next] of askPhp<[object, string]>('$text, $zone', php, cases)) {
    const rule = dateStep({ ...options, format: 'Y-m-d H:i e' });
    expect([rule(next).length, rule(next.replace(/:\d\d/, ':01')).length]).toEqual([0, 1]);
  }
});
