// These modules have no entry point, so they are imported from the build by path.
import { parseDate } from '../../../dist/php/date-parse.js';
import { pregMatcher } from '../../../dist/php/pcre-match.js';
import { pregReplacer } from '../../../dist/php/pcre-replace.js';
import { reportRatio } from '../report.js';
import { timeInterleaved } from '../timing.js';

function check(isRight, name) {
  if (isRight !== true) throw new Error(`The ${name} contender gave a wrong answer.`);
}

/** `prepare(size)` gives work that returns whether its answer was right. Proportional growth is a ratio of 10. */
async function reportGrowth(label, size, prepare) {
  const { small, large } = await timeInterleaved({ small: prepare(size), large: prepare(size * 10) }, { check });
  reportRatio(`${label}, 10 times as long`, large, small);
}

await reportGrowth('Translating a pattern', 100, (size) => {
  const [pattern, text] = [`/^${'[a-f]\\d\\Q.\\E'.repeat(size)}$/i`, 'A1.'.repeat(size)];
  return () => pregMatcher(pattern)(text);
});

await reportGrowth('Replacing in a text', 1000, (size) => {
  const [replace, text, expected] = [pregReplacer('/\\s*|x/u', ''), 'é '.repeat(size), 'é'.repeat(size)];
  return () => replace(text) === expected;
});

await reportGrowth('Parsing a date format and its text', 100, (size) => {
  const [format, text] = ['Y-m-d '.repeat(size).trim(), '2024-03-05 '.repeat(size).trim()];
  return () => parseDate(format, text)?.time === Date.UTC(2024, 2, 5);
});

const [matches, regExp] = [pregMatcher('/^[a-z][a-z0-9_]*$/D'), /^[a-z][a-z0-9_]*$/];
const { translated, native } = await timeInterleaved(
  { translated: () => matches('user_name1'), native: () => regExp.test('user_name1') },
  { check },
);
reportRatio('A translated pattern, against the same RegExp', translated, native);
