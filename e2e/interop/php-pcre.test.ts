import fc from 'fast-check';
import { expect, test } from 'vitest';
import { everydayPatterns, everydayTexts } from '../../unit/php/everyday-patterns.js';
import { pregMatcher, pregReplacer } from '../../unit/php/preg.js';
import { pattern, subject } from '../../unit/php/random-patterns.js';
import { askPhp, disagreements, seed } from './php-oracle.js';

type Case = [pattern: string, text: string, replacement: string];

const patterns = fc.sample(pattern, { seed, numRuns: 5000 });
const subjects = fc.sample(subject, { seed, numRuns: 1000 });
const replacements = ['<$0>', '<$1|\\2>', 'é$' + '{1}1', '\\\\$0\\$1$', '\\x$12$' + '{a}'];
const randomCases = patterns.flatMap((pattern, index) =>
  subjects
    .slice((index % 50) * 20, (index % 50) * 20 + 20)
    .map((text): Case => [pattern, text, replacements[index % replacements.length] as string]),
);

/** The constructs that PHP runs and that are refused here on purpose. */
const untranslatable = /back reference|can match nothing|may lose the capture/;

// PCRE 10.42's optimizations change the result of a few patterns. They are meant not to, so they are turned off.
const unoptimized = `ini_set('pcre.jit', '0'); $pattern = $pattern[0] . '(*NO_AUTO_POSSESS)(*NO_START_OPT)' . substr($pattern, 1);`;

/** Of the cases that PHP can run, each is refused for a stated reason or answered alike, and most are answered. */
function expectAgreement(
  cases: Case[],
  php: string,
  make: (pattern: string, replacement: string) => (text: string) => unknown,
) {
  const made = new Map<string, ((text: string) => unknown) | undefined>();
  for (const [pattern, , replacement] of cases) {
    try {
      if (!made.has(pattern + replacement)) made.set(pattern + replacement, make(pattern, replacement));
    } catch (error) {
      made.set(pattern + replacement, untranslatable.test(String(error)) ? undefined : () => String(error));
    }
  }
  const translated = cases.filter(([pattern, , replacement]) => made.get(pattern + replacement));
  const answers = askPhp('$pattern, $text, $replacement', unoptimized + php, translated);
  const compared = translated.filter((_, index) => answers[index] !== null);
  const ours = (...[pattern, text, replacement]: Case) => made.get(pattern + replacement)?.(text);

  expect(
    disagreements(
      compared,
      answers.filter((answer) => answer !== null),
      ours,
    ),
  ).toEqual([]);
  expect(compared.length).toBeGreaterThan(cases.length / 2);
}

const match = '$found = preg_match($pattern, $text); return $found === false ? null : $found === 1;';

test('random patterns match what preg_match matches', () => {
  expectAgreement(randomCases, match, pregMatcher);
});

test('random patterns replace what preg_replace replaces', () => {
  const replace = `$result = preg_replace($pattern, $replacement, $text); return $result === null ? null : mb_scrub($result);`;
  expectAgreement(randomCases, `mb_substitute_character(0xfffd); ${replace}`, pregReplacer);
});

test('everyday patterns all translate, and agree with PHP as it runs by default', () => {
  const cases = everydayPatterns.flatMap((pattern) => everydayTexts.map((text): [string, string] => [pattern, text]));
  const php = `mb_substitute_character(0xfffd);
    return [preg_match($pattern, $text) === 1, mb_scrub(preg_replace($pattern, '<$1>', $text))];`;
  const ours = (pattern: string, text: string) => [pregMatcher(pattern)(text), pregReplacer(pattern, '<$1>')(text)];
  expect(disagreements(cases, askPhp('$pattern, $text', php, cases), ours)).toEqual([]);
});

test('named classes hold the same characters as in PHP, with and without u and i', () => {
  const posix = 'alpha alnum ascii blank cntrl digit graph lower print punct space upper word xdigit'.split(' ');
  const classes = [
    ...posix.map((name) => `[[:${name}:]]`),
    ...[...'dhsvwR'].map((letter) => `\\${letter}`),
    '[a-zà-þ]',
  ];
  const characters = [...Array(0x180).keys(), 0x61c, 0x1680, 0x180e, 0x2000, 0x200b, 0x2028, 0x2066, 0x212a, 0xe000];
  const cases = classes.flatMap((set) =>
    ['', 'i', 'u', 'iu'].flatMap((flags) =>
      characters.map((code): Case => [`/${set}/${flags}`, String.fromCodePoint(code), '']),
    ),
  );
  expectAgreement(cases, match, pregMatcher);
});
