import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateStep, isJsonString, stringLength, timezone } from 'xnode-sdk/validators';
import { samples } from '../../../unit/validators/sample-files.js';
import { askPhp, seed } from '../php-oracle.js';

/** Evaluates a PHP expression of `$x` for each input. */
const php = <Answer>(expression: string, inputs: unknown[]) =>
  askPhp<Answer>(
    '$x',
    `return ${expression};`,
    inputs.map((input) => [input]),
  );

const sample = <T>(arbitrary: fc.Arbitrary<T>) => fc.sample(arbitrary, { seed, numRuns: 3000 });
const contents = samples.map(([, content]) => Buffer.from(content).toString('base64'));

test('fileinfo gives the sample files the types that the unit tests expect', () => {
  const types = php(
    '[$file = tmpfile(), fwrite($file, base64_decode($x)), mime_content_type(stream_get_meta_data($file)["uri"])][2]',
    contents,
  );
  expect(samples.map(([name], index) => `${name}: ${types[index]}`)).toEqual(
    samples.map(([name, , type]) => `${name}: ${type}`),
  );
});

test('getimagesize gives the sample files the sizes that the unit tests expect', () => {
  const sizes = php('array_filter(array_slice(@getimagesizefromstring(base64_decode($x)) ?: [], 0, 2))', contents);
  expect(samples.map(([name], index) => `${name}: ${sizes[index]}`)).toEqual(
    samples.map(([name, , , size]) => `${name}: ${size ?? ''}`),
  );
});

test('stringLength counts as grapheme_strlen does', () => {
  const alphabets = [
    'a é\r\n\u0301\u200d\ufe0f👩👧🏽🇩🇪日각가\u1100\u1161\u11a8\u0600\u200c\u200b\u{e0067}',
    'aकषिำ\u094d\u093c\u200d\u200cংক\u09cdக',
  ];
  const texts = alphabets.flatMap((alphabet) =>
    sample(fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 40, size: 'max' })),
  );
  texts.push(texts.join(''));
  const lengths = php<number>('grapheme_strlen($x)', texts);
  expect(
    texts.filter((text, index) => stringLength({ min: lengths[index], max: lengths[index] })(text).length),
  ).toEqual([]);
});

test('isJsonString accepts what json_decode accepts, at each depth', () => {
  const unit = fc.constantFrom(
    '[',
    '[',
    ']',
    ']',
    '{"a":',
    '}',
    '1',
    ',',
    '"]"',
    '"\\ud83d"',
    '"\\ud83d\\ude00"',
    '"\\\\ud83d"',
    '"\\ude00"',
    ' ',
  );
  const text = fc.oneof(fc.string({ unit, maxLength: 6 }), fc.json({ maxDepth: 4 }));
  const cases = sample(fc.tuple(text, fc.integer({ min: 1, max: 4 })));
  const valid = php('is_numeric($x[0]) || [json_decode($x[0], true, $x[1]), !json_last_error()][1]', cases);
  expect(cases.filter(([json, maxDepth], index) => !isJsonString({ maxDepth })(json).length !== valid[index])).toEqual(
    [],
  );
});

test('timezone accepts the locations and abbreviations that PHP lists', () => {
  const [names] = php<string[]>(
    '[...DateTimeZone::listIdentifiers(), ...array_keys(DateTimeZone::listAbbreviations())]',
    [0],
  );
  const validator = timezone();
  expect(names.length).toBeGreaterThan(500);
  expect(names.filter((name: string) => validator(name).length)).toEqual([]);
});

test('dateStep finds a whole number of months where DateTime::diff does', () => {
  const day = fc
    .tuple(fc.integer({ min: 2022, max: 2025 }), fc.nat(11), fc.constantFrom(1, 2, 3, 28, 29, 30, 31))
    .map((parts) => new Date(Date.UTC(...parts)).toISOString().slice(0, 10));
  // Counting back, PHP makes 31 October a whole number of months before 1 July. The manual lists that difference.
  const cases = sample(fc.tuple(day, day, fc.constantFrom(1, 2, 12))).filter(
    ([base, value]) => value >= base || value.slice(8) <= '28',
  );
  const whole = php(
    '($gap = date_create("$x[1] UTC")->diff(date_create("$x[0] UTC"), true))->d === 0 && ($gap->y * 12 + $gap->m) % $x[2] === 0',
    cases,
  );
  const differs = ([baseValue, value, months]: (typeof cases)[number], index: number) =>
    !dateStep({ baseValue, step: `P${months}M` })(value).length !== whole[index];
  expect(cases.filter(differs)).toEqual([]);
});
