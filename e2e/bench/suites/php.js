// These modules have no entry point, so they are imported from the build by path.
import { parseDate } from '../../../dist/php/dates/parse.js';
import { translatePattern } from '../../../dist/php/pcre/match.js';
import { translatedMatcher } from '../../../dist/php/pcre/matcher.js';
import { translateReplacement } from '../../../dist/php/pcre/replace.js';
import { translatedReplacer } from '../../../dist/php/pcre/replacer.js';
import { reportGrowth } from '../growth.js';
import { reportRatio } from '../report.js';
import { timeInterleaved } from '../timing.js';

const pregMatcher = (pattern) => translatedMatcher(translatePattern(pattern));

function check(isRight, name) {
  if (isRight !== true) throw new Error(`The ${name} contender gave a wrong answer.`);
}

await reportGrowth('Translating a pattern', {
  length: 1000,
  makeText: (count) => [`/^${'[a-f]\\d\\Q.\\E'.repeat(count)}$/i`, 'A1.'.repeat(count)],
  read: ([pattern, text]) => pregMatcher(pattern)(text),
  check,
});

const replace = translatedReplacer(translateReplacement('/\\s*|x/u', ''));
await reportGrowth('Replacing in a text', {
  length: 10_000,
  makeText: (count) => ['é '.repeat(count), 'é'.repeat(count)],
  read: ([text, expected]) => replace(text) === expected,
  check,
});

await reportGrowth('Parsing a date format and its text', {
  length: 1000,
  makeText: (count) => ['Y-m-d ', '2024-03-05 '].map((unit) => unit.repeat(count).trim()),
  read: ([format, text]) => parseDate(format, text)?.time === Date.UTC(2024, 2, 5),
  check,
});

const [matches, regExp] = [pregMatcher('/^[a-z][a-z0-9_]*$/D'), /^[a-z][a-z0-9_]*$/];
const { translated, native } = await timeInterleaved(
  { translated: () => matches('user_name1'), native: () => regExp.test('user_name1') },
  { check },
);
reportRatio('A translated pattern, against the same RegExp', translated, native);
