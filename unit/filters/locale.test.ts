import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filter, localizedToNormalized, normalizedToLocalized, numberFormat, numberParse } from 'xnode-sdk/filters';
import { type NumberSymbols, numberSymbols } from '../../lib/php/locale/number-symbols.js';
import { floatTest, integerTest } from '../../lib/php/locale/number-tests.js';
import { vectors } from '../support/vectors.js';

type Case = [name: string, options: object, input: unknown, output: unknown];
const de = { locale: 'de_DE' };
const april = { year: '2009', month: '04', day: '20' };
const locales = [
  'en_US',
  'en_GB',
  'de',
  'fr_FR',
  'es',
  'pt_BR',
  'ru',
  'pl',
  'hi_IN',
  'ja',
  'ko',
  'zh',
  'ar_EG',
  'he',
  'fa',
  'vi',
  'th',
  'bg',
  'ca',
  'hu',
  'tr',
  'sv',
];

test.each<Case>([
  ['NumberParse', {}, '1.234,56', '1.234,56'],
  ['NumberParse', {}, '12 kg', 12],
  ['NumberParse', {}, '1e400', '1e400'],
  ['NumberParse', { locale: 'fr_FR.UTF-8' }, '−1 234,5', -1234.5],
  ['NumberParse', { ...de, type: 1 }, '3.000.000.000', '3.000.000.000'],
  ['NumberParse', { ...de, type: 'int64' }, '-2,7', -2],
  ['NumberParse', { style: 'percent' }, '7%', 0.07],
  ['NumberParse', { style: 2 }, 'USD12', 12],
  ['NumberFormat', { locale: 'es_ES' }, 1234.0625, '1.234,062'],
  ['NumberFormat', { ...de, style: 'currency' }, -5, '-5,00\u00a0€'],
  ['NumberFormat', de, '1.234,5', 1234.5],
  ['LocalizedToNormalized', de, '-1.234,50', '-1234.50'],
  ['LocalizedToNormalized', de, '12.345.678.901.234.567.890', '12345678901234567890'],
  ['LocalizedToNormalized', { ...de, precision: 2 }, '1,239', '1.23'],
  ['LocalizedToNormalized', de, '20. April 09', { date_format: 'dd.MM.yyyy', ...de, ...april }],
  ['LocalizedToNormalized', {}, '04/20/2009', { date_format: 'MMM d, yyyy', locale: 'en_US', ...april }],
  [
    'LocalizedToNormalized',
    { ...de, date_format: 'yyyyMMdd' },
    '20090420',
    { date_format: 'yyyyMMdd', ...de, ...april },
  ],
  ['LocalizedToNormalized', de, '1:02 pm', { date_format: 'HH:mm:ss', ...de, hour: '13', minute: '02', second: '00' }],
  ...['30.02.2009', '25:00:00', 'April 5 2009', 'room 1.2.2009', '1.2', '', '1e3'].map(
    (text): Case => ['LocalizedToNormalized', de, text, text],
  ),
  ['NormalizedToLocalized', { ...de, precision: 2 }, 1234.565, '1.234,57'],
  ['NormalizedToLocalized', de, '12345678901234567890.12345', '12.345.678.901.234.567.890,12345'],
  ['NormalizedToLocalized', de, april, '20.04.2009'],
  ['NormalizedToLocalized', de, { ...april, hour: 0, minute: 5 }, '20.04.2009 00:05:00'],
  [
    'NormalizedToLocalized',
    { date_format: "MMMM d 'at' h:mm a" },
    { ...april, hour: 12, minute: 0 },
    'April 20 at 12:00 PM',
  ],
  ['NormalizedToLocalized', de, { year: 2009 }, { year: 2009 }],
  ['NormalizedToLocalized', de, { ...april, day: 31 }, { ...april, day: 31 }],
])('%s with %j turns %j into %j', (name, options, input, output) => {
  expect(filter(name, input, options)).toEqual(output);
});

test.each(locales)('what is written in %s is read back', (locale) => {
  const [format, parse] = [numberFormat({ locale }), numberParse({ locale })];
  const [write, read] = [normalizedToLocalized({ locale }), localizedToNormalized({ locale })];
  const dates = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const property = fc.property(fc.integer(), dates, (thousandths, date) => {
    const number = thousandths / 1000;
    expect([parse(format(number)), read(write(number))]).toEqual([number, `${number}`]);
    const parts = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
    const { year, month, day } = read(write(parts)) as Record<string, unknown>;
    expect([year, month, day].map(Number)).toEqual(Object.values(parts));
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

const symbols = (locale: string) => numberSymbols(locale) as NumberSymbols;

test('an integer has its groups in place and fits in 64 bits', () => {
  const [good, bad] = [
    ['-1,000', '9223372036854775807'],
    ['1,00', '-0', '9223372036854775808', '1 000', '9'.repeat(1e6)],
  ];
  expect([...good, ...bad].filter(integerTest(symbols('en_US')))).toEqual(good);
  expect(['12,34,567', '1,234,567'].filter(integerTest(symbols('hi_IN')))).toEqual(['12,34,567']);
});

test('a float may have signs, an exponent and loose groups, but no group near its end', () => {
  const good = ['+1.', '-.5e-3', '1,2345', '5-', '١٢', '5\n'];
  const bad = ['', '.', '-', '1,23', '1.000,500', '1,000e3', '1e', `${'1'.repeat(1e6)}x`];
  expect([...good, ...bad].filter(floatTest(symbols('en_US')))).toEqual(good);
  expect(floatTest(symbols('ru_RU'))('1 234,5')).toBe(true);
});

test('a locale without data is never swapped for the one of the machine', () => {
  expect(['xx_XX', 'not a locale'].map(numberSymbols)).toEqual([undefined, undefined]);
  expect(numberSymbols()?.tag).toBe('en-US');
});

test('the numbers that Laminas took in each of its locales pass, and are parsed as it parsed them', () => {
  const differences: string[] = [];
  let compared = 0;
  for (const { locales, cases } of vectors('laminas-locale-numbers.json')) {
    for (const locale of locales.split(' ')) {
      const [isInteger, isNumber] = [integerTest(symbols(locale)), floatTest(symbols(locale))];
      const parse = numberParse({ locale });
      for (const { input, isInt, isFloat, parsed } of cases) {
        compared++;
        const isRefused = (isInt && !isInteger(input)) || (isFloat && !isNumber(input));
        if (isRefused || parse(input) !== parsed) differences.push(`${locale} ${input}`);
      }
    }
  }
  expect(differences).toEqual([]);
  expect(compared).toBeGreaterThan(3000);
});

test.each([
  ['de_CH', ['1’234.5', "1'234.5"], '1,234.5'],
  ['fr_CH', ['1\u202f234,5', "1'234,5"], '1.234,5'],
  ['en_ZA', ['1\u00a0234,5', '1,234.5'], "1'234.5"],
  ['ar', ['١٬٢٣٤٫٥', '1,234.5'], '1 234.5'],
])('%s takes the marks of old and new versions of ICU, and no others', (locale, texts, foreign) => {
  expect([...texts, foreign].filter(floatTest(symbols(locale)))).toEqual(texts);
  expect(texts.map(numberParse({ locale }))).toEqual([1234.5, 1234.5]);
});
