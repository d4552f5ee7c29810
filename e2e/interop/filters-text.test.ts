import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filter, htmlEntities, numberFormat, numberParse } from 'xnode-sdk/filters';
import { exportedNumberParse } from '../../lib/filters/locale/numbers.js';
import { type NumberSymbols, numberSymbols } from '../../lib/php/locale/number-symbols.js';
import { integerTest } from '../../lib/php/locale/number-tests.js';
import { askPhp, disagreements, seed } from './php-oracle.js';

const madeOf = (pieces: Iterable<string>, maxLength = 8) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });
const texts = (pieces: Iterable<string>) =>
  fc.sample(madeOf(pieces), { seed, numRuns: 3000 }).map((text): [string] => [text]);
const letters = "aZ1 .'’-_:ßΣσİıǆǅǄﬁᾳᾲΐŉაéª\u0301\u00a0\u0085\u180e\ufeff\u2028\u3000\0\t\n日𐐨١½";

test.each([
  ['StringToLower', 'mb_strtolower($text)', letters],
  ['StringToUpper', 'mb_strtoupper($text)', letters],
  ['UpperCaseWords', 'mb_convert_case($text, MB_CASE_TITLE)', letters],
  ['StringTrim', String.raw`preg_replace('/\A\s+|\s+\z/u', '', $text)`, letters],
  ['Alnum', String.raw`preg_replace('/[^\pL\pN]/u', '', $text)`, letters],
  ['BaseName', 'basename($text)', '//a.é\\ '],
  ['Dir', 'dirname($text)', '//a.é\\ '],
])('%s gives what %s gives', (name, call, pieces) => {
  const cases = texts(pieces);
  const answers = askPhp('$text', `return ${call};`, cases);
  expect(disagreements(cases, answers, (text) => filter(name, text))).toEqual([]);
});

test('HtmlEntities names every character as htmlentities does', () => {
  const everything = String.fromCodePoint(...Array(0x3000).keys());
  expect([htmlEntities()(everything)]).toEqual(askPhp('$text', 'return htmlentities($text);', [[everything]]));
});

test('HtmlEntities follows each quote style, with and without encoding twice', () => {
  const pieces = ['&', '&', ';', '#', 'x', 'X', '41', '110000', '1114112', 'amp', 'apos', 'quot', 'Eacute', ...`é<'"`];
  const cases = fc.sample(fc.tuple(madeOf(pieces), fc.integer({ min: 0, max: 47 }), fc.boolean()), {
    seed,
    numRuns: 20_000,
  });
  const answers = askPhp('$text, $flags, $again', 'return htmlentities($text, $flags, "UTF-8", $again);', cases);
  const ours = (text: string, quoteStyle: number, doubleQuote: boolean) =>
    htmlEntities({ quoteStyle, doubleQuote })(text);
  expect(disagreements(cases, answers, ours)).toEqual([]);
});

// Locales whose data is the same in the ICU versions that PHP and Node carry.
const locales = ['en_US', 'en_GB', 'de_DE', 'fr_FR', 'es_ES', 'pt_BR', 'sv_SE', 'ru_RU', 'pl_PL', 'hi_IN', 'ja_JP'];
// Hindi puts a scientific number in brackets, which Intl has no way to write.
const stylesOf = (locale: string) => (locale === 'hi_IN' ? [0, 1, 2, 3] : [0, 1, 2, 3, 4]);
const numbers = [0, 0.5, 2.5, -0.125, 0.0005, 1e-7, 7, 1234, -1234.5678, 12_345_678.9, 0.07, 1.005, 2e9];

test('NumberFormat writes what NumberFormatter writes, and NumberParse reads that as it does', () => {
  const cases = locales.flatMap((locale) =>
    stylesOf(locale).flatMap((style) =>
      [1, 3].flatMap((type) =>
        numbers.map((number): [string, number, number, number] => [locale, style, type, number]),
      ),
    ),
  );
  const answers = askPhp(
    '$locale, $style, $type, $number',
    `$formatter = new NumberFormatter($locale, $style);
    $text = $formatter->format($number, $type);
    return [$text, $formatter->parse($text, $type)];`,
    cases,
  );
  const ours = (locale: string, style: number, type: number, number: number) => {
    const text = numberFormat({ locale, style, type })(number);
    return [text, numberParse({ locale, style, type })(text)];
  };
  expect(disagreements(cases, answers, ours)).toEqual([]);
});

const typedNumbers = fc
  .sample(madeOf(['1', '0', '23', '456', '456', ...",,..-+ \u00a0\u202f'−Ex٣"], 6), { seed, numRuns: 3000 })
  .map((text): [string] => [text]);

test.each(locales)('NumberParse in %s reads as NumberFormatter does, unless that stops within a number', (locale) => {
  const answers = askPhp(
    '$text',
    String.raw`static $formatter = new NumberFormatter('${locale}', NumberFormatter::DECIMAL);
    $end = 0;
    $number = $formatter->parse($text, NumberFormatter::TYPE_DOUBLE, $end);
    $stoppedWithin = preg_match('/^[,.\s\x27]+\d/u', mb_substr($text, $end));
    return $number === false || $stoppedWithin || is_infinite($number) ? $text : $number;`,
    typedNumbers,
  );
  expect(disagreements(typedNumbers, answers, numberParse({ locale }))).toEqual([]);
});

test.each(locales)("an exported form's NumberParse in %s also stops where NumberFormatter stops", (locale) => {
  const answers = askPhp(
    '$text',
    `static $formatter = new NumberFormatter('${locale}', NumberFormatter::DECIMAL);
    $number = $formatter->parse($text);
    return $number === false ? $text : (is_infinite($number) ? ['infinite' => $number <=> 0] : $number);`,
    typedNumbers,
  );
  const parse = exportedNumberParse({ locale });
  const asJson = (value) => (value === Infinity || value === -Infinity ? { infinite: Math.sign(value) } : value);
  expect(disagreements(typedNumbers, answers, (text) => asJson(parse(text)))).toEqual([]);
});

test.each(locales)('an integer in %s is a text that NumberFormatter reads back to the same digits', (locale) => {
  const answers = askPhp(
    '$text',
    `static $formatter = new NumberFormatter('${locale}', NumberFormatter::DECIMAL);
    $number = $formatter->parse($text, NumberFormatter::TYPE_INT64);
    $group = $formatter->getSymbol(NumberFormatter::GROUPING_SEPARATOR_SYMBOL);
    return $number !== false && "$number" === str_replace($group, '', $text);`,
    typedNumbers,
  );
  expect(disagreements(typedNumbers, answers, integerTest(numberSymbols(locale) as NumberSymbols))).toEqual([]);
});
