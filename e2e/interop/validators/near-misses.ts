import fc from 'fast-check';
import { vectors } from '../../../unit/support/vectors.js';

const gs1 = ['4006381333931', '036000291452', '96385074', '0317847X', '20493630'];

/** Rules and valid-looking values, beyond those of the recorded cases. */
const further: [name: string, options: object, samples: unknown[]][] = [
  ['Alnum', {}, ['5', '49301234', '1e3', 'a1']],
  ['Alnum', { allowWhiteSpace: true }, ['5', 'a 1']],
  ['Step', { step: 0.01 }, ['19.99', '0.07', '1234567.89', '1e-2']],
  ['Step', { step: 0.25, baseValue: 0.1 }, ['0.35', '-0.15', '100.1']],
  ['Step', { step: 1 }, ['0.0001', '3.0', '15e-1', '100000000000000.5']],
  ['Step', { step: 3, baseValue: '2' }, ['5', '-1', '8.000']],
  ['StringLength', { min: 2, max: 4 }, ['क्षत्रिय', '한국어', '👩‍👩‍👧ab', 'น้ำ', 'a\r\nb']],
  ['StringLength', { min: 9, valueObscured: true }, ['päss']],
  ['StringLength', { min: 9, messageLength: 12 }, ['pass', 'password']],
  ['Date', { format: 'd.m.Y H:i' }, ['31.12.2024 23:59', '29.02.2024 00:00']],
  ['Date', { format: 'j M Y', strict: true }, ['1 Jan 2024']],
  ['DateStep', { format: '!Y-m-d', baseValue: '2024-07-01', step: 'P1M' }, ['2024-10-01', '2023-10-31', '2024-05-31']],
  ['DateStep', { format: '!Y-m-d', baseValue: '2024-01-31', step: 'P1M' }, ['2024-03-31', '2024-03-02', '2023-12-01']],
  ['DateStep', { format: '!Y-m-d', baseValue: '2024-02-29', step: 'P1Y' }, ['2028-02-29', '2025-03-01', '2023-02-28']],
  ['DateStep', { format: '!H:i', baseValue: '09:00', step: 'PT15M' }, ['09:45', '08:30']],
  [
    'DateStep',
    { format: '!Y-m-d', baseValue: '2024-01-31', step: 'P1M1D' },
    ['2024-03-03', '2024-04-04', '2023-12-30'],
  ],
  ['DateComparison', { min: '2024-01-01', max: '2024-12-31T12:00:00' }, ['2024-06-15', '2024-12-31T12:00:00']],
  ['Hostname', { allow: 15 }, ['a.b.example.com', 'my_host', '192.0.2.1', '::1', 'localhost.']],
  ['Hostname', { allow: 5, useTldCheck: false }, ['a_b.intranet.corp', 'bücher.de', 'xn--bcher-kva.de']],
  ['Hostname', { allow: 3 }, ['пример.рф', '例え.jp', 'a-b.co.uk', '10.0.0.1', 'ab.cd.ef.ac']],
  ['Hostname', { allow: 4 }, ['example.com', 'printer']],
  [
    'EmailAddress',
    {},
    ['ana@bücher.de', '"a b"@example.com', 'ä@straße.de', 'a@ＥＸＡＭＰＬＥ.com', 'a@sub_1.example.org'],
  ],
  ['EmailAddress', { allow: 7 }, ['a@localhost', 'a@192.0.2.1', 'a@::1']],
  ['EmailAddress', { useDomainCheck: false }, ['a@b']],
  ['Ip', { allowipvfuture: true }, ['[::1]', 'v7.a:b', '::ffff:192.0.2.1', '1:2:3:4:5:6:7::', '::2:3:4:5:6:7:8']],
  ['Uri', {}, ['http://u:p@example.com:80/a?b#c', 'http://[::1]/', 'http://bücher.de', '//a/b', 'mailto:a@b.de']],
  ['Uri', { allowAbsolute: false }, ['/a/b?c', '//a/b', 'a:b', '#a']],
  ['Uri', { allowRelative: false, uriHandler: 'Laminas\\Uri\\Http' }, ['https://example.com:8080/a', 'http://a_b/']],
  ['SitemapLoc', {}, ['mailto:a@example.com', 'file:///a?b', 'urn:isbn:1', 'http://example.com']],
  ['Laminas\\I18n\\Validator\\CountryCode', {}, ['QQ', 'XK', 'zz', 'UK']],
  ['InArray', { haystack: [0, 1, 'a', '1.0', null] }, ['0', 'a', '1e0']],
  ['InArray', { haystack: ['1', [2, 'b']], recursive: true }, ['2', 'b']],
  ['Explode', { validator: { name: 'Digits' }, valueDelimiter: ';' }, ['1;2;3']],
  ['Bitwise', { control: 5, operator: 'and' }, ['4', 1.5]],
  ['PostCode', { format: '[A-Z]\\d|\\d{4}' }, ['A1', '1234']],
  ...['Ean8', 'Ean13', 'Upca', 'Upce', 'Issn'].map((adapter) => ['Barcode', { adapter }, gs1]),
  ['Barcode', { adapter: 'Code93', useChecksum: true }, ['TEST93+6', 'CODE 93E0']],
  ['Barcode', { adapter: 'Code25interleaved', useChecksum: true }, ['12345670']],
  ['Barcode', { adapter: 'Royalmail' }, ['SN34RD1AK', '(SN34RD1AK)']],
  ['Barcode', { adapter: 'Code128' }, ['ˆCODE128:Š', '‡AB1Š', 'ˆWikipediaxŠ']],
  ['Barcode', { adapter: 'Code128', useChecksum: false }, ['ˆCode 128Š', 'plain']],
];

const recorded = [...vectors('laminas-validators.json'), ...vectors('laminas-more.json')]
  .filter(({ name, kind = 'validator', context }) => name && kind === 'validator' && !context)
  .map(({ name, options = {}, cases }) => [name, options, cases.map(({ input }) => input)]);

const pieces = [...'00112359aeEfxXZ-+.,:/@_ \n\té', 'ß', '日', '😀', '%', '"', '\\', '[', ']', '#', '?', '--', '..'];
const otherTypes = [null, true, false, 0, 1, -7, 2.5, 1e21, '', ' ', '0', [], ['a'], [1, 2], { a: { b: "it's" } }];

/** One of `samples` after up to two slips of the hand, or now and then a value of another type. */
function nearMiss(samples: unknown[]) {
  const slip = fc.tuple(fc.nat(999), fc.constantFrom(0, 0, 1, 1, 2), fc.constantFrom('', '', '', ...pieces));
  const texts = samples.filter((sample) => typeof sample === 'string' || typeof sample === 'number').map(String);
  const slipped = fc.tuple(fc.constantFrom('', ...texts), fc.array(slip, { maxLength: 2 })).map(([text, slips]) => {
    const characters = [...text];
    for (const [place, lost, added] of slips) characters.splice(place % (characters.length + 1), lost, added);
    return characters.join('');
  });
  return fc.oneof({ arbitrary: slipped, weight: 12 }, fc.constantFrom(...otherTypes));
}

/** Each rule with `count` values that are valid or nearly so. */
export const nearMisses = (seed: number, count: number) =>
  [...recorded, ...further].map(([name, options, samples]) => [
    name,
    options,
    [...samples, ...fc.sample(nearMiss(samples), { seed, numRuns: count, unbiased: true })],
  ]);
