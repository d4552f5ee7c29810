import fc from 'fast-check';
import { expect, test } from 'vitest';
import { everydayPatterns } from './everyday-patterns.js';
import { pregMatcher, pregReplacer } from './preg.js';
import { pattern, subject } from './random-patterns.js';

const { raw } = String;

test.each([
  ['$ allows a last line feed', '/^a$/', 'a\n', 'a\r'],
  ['D makes $ the very end', '/^a$/D', 'a', 'a\n'],
  ['\\Z allows a last line feed', raw`/\Aa\Z/`, 'a\n', 'a\n\n'],
  ['only a line feed ends a line', '/^b$/m', 'a\nb\nc', 'a\rb\rc'],
  ['a dot stops only at a line feed', '/a.b/u', 'a\u2028b', 'a\nb'],
  ['bracket delimiters nest', '{^a{2}$}', 'aa', 'a'],
  ['text is bytes without u', '/^.{2}$/', 'é', 'éé'],
  ['text is characters with u', '/^.{2}$/u', '😀é', 'é'],
  ['u makes \\w and \\d Unicode', raw`/^\w\d$/u`, 'é٣', '-٣'],
  ['u makes \\b Unicode', raw`/a\b/u`, 'a-', 'aé'],
  ['i folds only ASCII without u', '/aé/i', 'Aé', 'AÉ'],
  ['i leaves \\p{Lu} alone', raw`/é\p{Lu}/iu`, 'ÉA', 'Éa'],
  ['an inline flag ends with its group', '/(a(?i)b)c/', 'aBc', 'aBC'],
  ['x skips spaces and comments outside classes', '/a [ ] b # c/x', 'a b', 'ab'],
  ['A anchors at the start', '/b/A', 'ba', 'ab'],
  ['] first in a class is a member', '/^[^]a]$/', 'b', ']'],
  ['braces that are no count are plain', '/^a{,2}}$/', 'a{,2}}', 'aa}'],
  ['a class may hold negated sets', raw`/^[^\W[:digit:]]$/u`, 'é', '1'],
  ['\\Q quotes up to \\E', raw`/^\Qa.\E+$/`, 'a..', 'ab'],
  ['characters have octal, hex and control escapes', raw`/\101\x42\x{43}\cJ\0/`, 'ABC\n\0', 'ABC\n0'],
  ['\\R never splits CRLF', raw`/^\R\n$/`, '\n\n', '\r\n'],
  ['scripts are properties', raw`/^\p{Han}\P{greek}$/u`, '漢a', '漢σ'],
  ['a possessive quantifier gives nothing back', '/^a++[ab]$/', 'aab', 'aa'],
  ['back references count past atomic groups', raw`/^(?>a|ab)(c)\1(?<n>d)\k<n>\g{-2}$/`, 'accddc', 'abccddc'],
  ['a back reference can be caseless', raw`/^(a)\1$/i`, 'aA', 'ab'],
])('%s', (_, pattern, matching, other) => {
  expect([matching, other, matching].map(pregMatcher(pattern))).toEqual([true, false, true]);
});

test.each([
  ['/(\\w+) (\\w+)/', '$2 \\1 $' + '{1}0 $0', 'a b', 'b a a0 a b'],
  ['/a(b)?/', '[$1$7$&\\$1\\\\]', 'a', '[$&$1\\]'],
  ['/(?>a)(b)/', '$1', 'abab', 'bb'],
  ['/<.+>/U', '', '<a>b<c>', 'b'],
  ['/x*?/', '-', 'xa', '---a-'],
  ['/(?<=ab)|c/', '-', 'abc', 'ab--'],
  ['//u', '-', '😀', '-😀-'],
  ['/ë/', 'é', '\ufeffZoë', '\ufeffZoé'],
  ['/\\xc3/', '', 'é', '\ufffd'],
  ['/a/A', '-', 'aaba', '--ba'],
])('%s with %j turns %j into %j', (pattern, replacement, text, result) => {
  expect(pregReplacer(pattern, replacement)(text)).toBe(result);
});

test.each([
  ['abc', 'no pair of delimiters'],
  ['/a', 'no pair of delimiters'],
  ['/a/g', 'the unknown flag g'],
  ['/(a/', 'no closing )'],
  ['/[a/', 'no closing ]'],
  ['/a)/', 'a misplaced )'],
  ['/*a/', 'a misplaced *'],
  ['/^+1/', 'a misplaced ^+'],
  ['/[:alpha:]/', 'a misplaced [:alpha:]'],
  ['/[[:constructor:]]/', 'the unknown class [:constructor:]'],
  [raw`/[\w-.]/`, 'an invalid range'],
  [raw`/\x{100}/`, raw`the out-of-range character \x{100}`],
  [raw`/\p{Klingon}/`, raw`the unknown property \p{Klingon}`],
  [raw`/a\Kb/`, raw`the unsupported escape \K`],
  [raw`/\X/u`, raw`the unsupported escape \X`],
  ['/a(?R)?/', 'the unsupported group (?R)'],
  ['/(a)?(?(1)b)/', 'the unsupported group (?(1)'],
  ['/(?|a)/', 'the unsupported group (?|'],
  ['/a(*SKIP)/', 'the unsupported group (*SKIP)'],
  [raw`/(a)?\1/`, raw`the back reference \1 to a group that may not have matched`],
  [raw`/(a)(?i)\1/`, 'a caseless back reference'],
  ['/(?:|a)*+b/', 'a repeated group that can match nothing'],
  ['/a{2,1}/', 'an error'],
])('%s is refused for %s', (pattern, construct) => {
  expect(() => pregMatcher(pattern)).toThrow(`Cannot use the pattern ${pattern}: it has ${construct}`);
});

test('replacing refuses what would match alike and capture differently', () => {
  expect(() => pregReplacer('/(?:(a)|b)+/', '$1')).toThrow('may lose the capture of group 1');
  expect(() => pregReplacer('/(?<=(.){2})c/', '$1')).toThrow('may lose the capture of group 1');
  expect(pregReplacer('/(?:(a)|b)+/', '-')('abc')).toBe('-c');
  expect(() => pregReplacer('/(|a)+/', '')).toThrow('can match nothing');
});

test('a pattern past the limits is refused', () => {
  expect(() => pregMatcher(`/${'a'.repeat(1e6)}/`)).toThrow('over 32000 characters');
  expect(() => pregMatcher(`/${'('.repeat(9000)}/`)).toThrow('over 1000 groups');
  expect(pregMatcher(`/${'('.repeat(1000)}a${')'.repeat(1000)}/`)('a')).toBe(true);
});

test('everyday patterns translate', () => {
  for (const pattern of everydayPatterns) expect(() => pregReplacer(pattern, '$1')).not.toThrow();
});

test('a megabyte of text is matched and replaced', () => {
  const text = 'é '.repeat(350_000);
  expect(pregMatcher(raw`/^[\pL ]+$/u`)(text)).toBe(true);
  expect(pregReplacer(raw`/\s*|x/u`, '')(text)).toBe('é'.repeat(350_000));
  expect(pregReplacer('/é/', 'e')(text)).toBe('e '.repeat(350_000));
});

test('any pattern gives a result or an error of ours', () => {
  const soup = fc.string({
    unit: fc.constantFrom(..."\\\\(()[]{}?*+|^$.-:<>=!#,'PQEpgkxcN01ai é\n\ud800"),
    maxLength: 12,
  });
  const anyPattern = fc.oneof(
    pattern,
    fc.string(),
    soup.map((body) => `/${body}/`),
    soup.map((body) => `/${body}/uix`),
  );
  let translated = 0;
  const property = fc.property(anyPattern, subject, (pattern, text) => {
    let results: [matches: boolean, kept: string, marked: string];
    try {
      results = [pregMatcher(pattern)(text), pregReplacer(pattern, '$0')(text), pregReplacer(pattern, '@$0')(text)];
    } catch (error) {
      expect(String(error)).toMatch(/^SyntaxError: Cannot use the pattern /);
      return;
    }
    translated++;
    const [matches, kept, marked] = results;
    expect([kept, marked.includes('@')]).toEqual([text, matches]);
  });
  fc.assert(property, { seed: 82, numRuns: 3000 });
  expect(translated).toBeGreaterThan(500);
});

test('a caseless pattern knows every letter that has another case', () => {
  const everything = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).join('');
  const capitals = everything.match(/\p{Changes_When_Lowercased}/gu).filter((letter) => letter !== 'İ');
  const matches = pregMatcher(`/^[${capitals.join('')}]$/iu`);
  expect(capitals.length).toBeGreaterThan(1300);
  expect(capitals.filter((letter) => !matches(letter.toLowerCase()))).toEqual([]);
});
