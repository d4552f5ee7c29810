import { expect, test } from 'vitest';
import { createValidator, dateComparison, hostname, identical, ip, regex } from 'xnode-sdk/validators';

type Row = [behaviour: string, name: string, options: object, accepted: unknown[], refused: unknown[], code: string];

const newYear = { date: '2024-01-01 00:00:00.000000', timezone_type: 3, timezone: 'Europe/Berlin' };

const rows: Row[] = [
  ['takes a check digit of 0', 'Barcode', { adapter: 'Postnet' }, ['123400'], ['123401'], 'barcodeFailed'],
  [
    'checks both characters of Code 93',
    'Barcode',
    { adapter: 'Code93', useChecksum: true },
    ['TEST93+6'],
    ['TEST93+7', 'TEST93-6'],
    'barcodeFailed',
  ],
  [
    'sums up Code 128',
    'Barcode',
    { adapter: 'Code128' },
    ['ˆWikipediaxŠ'],
    ['ˆWikipediayŠ', 'Wikipedia'],
    'barcodeFailed',
  ],
  [
    'knows a domain that only the server still lists',
    'Hostname',
    {},
    ['example.goo', 'EXAMPLE.COM'],
    ['example.gooo'],
    'hostnameUnknownTld',
  ],
  [
    'needs a dot in its host',
    'EmailAddress',
    {},
    ['a.b@c-d.COM'],
    ['a.com@com', 'a.b@c.d-com', 'a@.com'],
    'emailAddressInvalidHostname',
  ],
  [
    'counts what a person sees',
    'StringLength',
    { max: 1 },
    ['🇩🇪', '👩‍👩‍👧', `a${'\u0301'.repeat(99)}`],
    ['🇩🇪🇩🇪', '日本'],
    'stringLengthTooLong',
  ],
  [
    'counts bytes in a one-byte encoding',
    'StringLength',
    { max: 2, encoding: 'ISO-8859-1' },
    ['ä'],
    ['äa'],
    'stringLengthTooLong',
  ],
  [
    'counts bytes in a Windows encoding',
    'StringLength',
    { max: 1, encoding: 'Windows-1252' },
    ['a'],
    ['ä'],
    'stringLengthTooLong',
  ],
  ['takes 0 for an integer', 'NotEmpty', { type: ['float', 'zero'] }, [0], ['0'], 'isEmpty'],
  ['takes a list with gaps', 'NotEmpty', { type: { 0: 'integer', 2: 'space' } }, ['', '0'], [0, ' '], 'isEmpty'],
  [
    'takes a list with gaps',
    'CreditCard',
    { type: { 1: 'Visa' } },
    ['4111111111111111'],
    ['378282246310005'],
    'creditcardPrefix',
  ],
  [
    'matches numbers however they are written',
    'InArray',
    { haystack: ['1e1', 0.5, false] },
    [' 10', 10, '.50', ''],
    ['0xA', '1e1x'],
    'notInArray',
  ],
  [
    'is never strictly met in a format that PHP writes differently',
    'Date',
    { format: 'H:iZ', strict: true },
    [],
    ['09:00Z'],
    'dateFalseFormat',
  ],
  [
    'ignores a place’s summer time for days',
    'DateStep',
    { format: 'Y-m-d H:i e', baseValue: '2024-03-30 12:00 Europe/Berlin' },
    ['2024-03-31 12:00 Europe/Berlin'],
    ['2024-03-31 13:00 Europe/Berlin'],
    'dateStepNotStep',
  ],
  [
    'takes a DateInterval and a DateTime from JSON',
    'DateStep',
    { step: { y: 0, m: 0, d: 7, h: 0, i: 0, s: 0, f: 0, days: false }, baseValue: newYear },
    ['2024-01-08'],
    ['2024-01-09'],
    'dateStepNotStep',
  ],
  [
    'takes a DateTime from JSON, by its own clock',
    'DateComparison',
    { min: newYear },
    ['2024-01-01'],
    ['2023-12-31T23:59:59'],
    'notGreaterInclusive',
  ],
  [
    'puts a date with no time after the start of its day',
    'DateComparison',
    { max: '2024-12-31', inputFormat: 'd.m.Y' },
    ['30.12.2024'],
    ['31.12.2024'],
    'notLessInclusive',
  ],
  ['takes its kinds as a bare list', 'NotEmpty', ['zero', 'null'], ['', false], ['0', null], 'isEmpty'],
  [
    'treats an object as an array, and a file as present',
    'NotEmpty',
    {},
    [new File([], 'a'), { a: 1 }],
    [{}, undefined],
    'isEmpty',
  ],
  [
    'forgives binary rounding and nothing more',
    'Step',
    { step: 0.1 },
    [0.1 + 0.2, '-0.7', '123456789.1'],
    ['0.1000001', '1e-9', '1e999'],
    'stepInvalid',
  ],
  ['is exact for large whole numbers', 'Step', { step: 5 }, ['9000000000000005'], ['9000000000000001'], 'stepInvalid'],
  ['can insist on a number', 'IsInt', { strict: true }, [1], ['1', 1.5], 'notIntStrict'],
  ['keeps 0 from matching null', 'InArray', { haystack: [null] }, [''], [0], 'notInArray'],
  [
    'reads a haystack with keys',
    'InArray',
    { haystack: { a: 'x', b: { c: 'y' } }, recursive: true, strict: true },
    ['x', 'y'],
    ['a'],
    'notInArray',
  ],
  ['says when it has no token', 'Identical', {}, [], ['', null], 'missingToken'],
  [
    'allows only the given kinds',
    'IsJsonString',
    { allow: 1 + 16 },
    ['1', '{}', '"a"'],
    ['1.0', '1e2', 'true', '[]'],
    'errorTypeNotAllowed',
  ],
  [
    'counts depth outside strings',
    'IsJsonString',
    { maxDepth: 2 },
    ['["[[\\"["]'],
    ['[[]]', '{"a":{}}'],
    'errorMaxDepthExceeded',
  ],
  [
    'refuses half a surrogate pair',
    'IsJsonString',
    {},
    ['"\\ud83d\\ude00"', '"\\\\ud83d"'],
    ['"\\ud83d"', ''],
    'errorInvalidJson',
  ],
  [
    'reads a Date, a Unix time and parts',
    'Date',
    {},
    [new Date(0), 86400, ['2024', 2, '29']],
    [new Date(Number.NaN), 1.5, ['2023', 2, 29]],
    'dateInvalidDate',
  ],
  [
    'steps by weeks across years',
    'DateStep',
    { format: 'Y-\\WW', baseValue: '2020-W52', step: 'P2W' },
    ['2021-W01', '2020-W50'],
    ['2020-W53', '2021-W02'],
    'dateStepNotStep',
  ],
  [
    'steps by minutes from midnight',
    'DateStep',
    { format: 'H:i:s', step: 'PT15M' },
    ['09:45:00'],
    ['09:40:00', '09:45:01'],
    'dateStepNotStep',
  ],
  [
    'keeps the day of the month',
    'DateStep',
    { baseValue: '2024-01-31', step: 'P1M' },
    ['2024-03-31', '2023-12-31'],
    ['2024-02-29', '2024-03-02'],
    'dateStepNotStep',
  ],
  [
    'steps by mixed durations',
    'DateStep',
    { baseValue: '2024-01-01', step: 'P1M1D' },
    ['2024-02-02', '2024-04-04'],
    ['2024-03-02'],
    'dateStepNotStep',
  ],
  [
    'ignores summer time for days',
    'DateStep',
    { format: 'Y-m-d\\TH:iP', baseValue: '2024-01-01T09:00+01:00' },
    ['2024-07-01T09:00+02:00'],
    ['2024-07-01T10:00+02:00'],
    'dateStepNotStep',
  ],
  [
    'compares times and Dates',
    'DateComparison',
    { max: new Date('2024-01-01T12:00:00Z') },
    ['2024-01-01T12:00:00', new Date(0)],
    ['2024-01-01T12:00:01'],
    'notLessInclusive',
  ],
  [
    'knows current names only',
    'Timezone',
    {},
    ['Asia/Kolkata', 'Europe/Kyiv', 'cet'],
    ['Asia/Calcutta', 'europe/berlin', 'CET', 'Etc/GMT+1', 1],
    'invalidTimezone',
  ],
  [
    'can insist on an abbreviation',
    'Timezone',
    { type: 'abbreviation' },
    ['utc'],
    ['Europe/Berlin'],
    'invalidTimezoneAbbreviation',
  ],
  [
    'limits the local part in bytes',
    'EmailAddress',
    {},
    [`${'ä'.repeat(32)}@example.com`],
    [`${'ä'.repeat(33)}@example.com`],
    'emailAddressLengthExceeded',
  ],
  [
    'lifts that limit',
    'EmailAddress',
    { strict: false },
    [`${'a'.repeat(99)}@example.com`, '"a\\"@b"@example.com'],
    ['😀@example.com', '"a"b"@example.com'],
    'emailAddressInvalidLocalPart',
  ],
  [
    'passes allow to the host',
    'EmailAddress',
    { allow: 7 },
    ['a@localhost', 'a@192.0.2.1', 'a@BÜCHER.de'],
    ['a@[192.0.2.1]'],
    'emailAddressInvalidHostname',
  ],
  [
    'takes another host rule',
    'EmailAddress',
    { hostnameValidator: hostname({ useTldCheck: false }) },
    ['a@b.test'],
    ['a@b'],
    'emailAddressInvalidHostname',
  ],
  [
    'knows what letters a domain takes',
    'Hostname',
    {},
    ['bücher.swiss', 'müller.ch', '日本語.jp', 'xn--e1afmkfd.xn--p1ai'],
    ['пример.de', 'bücher.fi', 'bücher.co.uk', 'pаypal.com', '😀.com'],
    'hostnameInvalidHostnameSchema',
  ],
  [
    'can refuse international names',
    'Hostname',
    { useIdnCheck: false },
    ['example.de'],
    ['bücher.de', 'xn--bcher-kva.de'],
    'hostnameInvalidHostnameSchema',
  ],
  ['refuses broken punycode', 'Hostname', {}, [], ['xn--ü.de', 'a.xn--'], 'hostnameCannotDecodePunycode'],
  ['accepts URI hosts', 'Hostname', { allow: 8 }, ['a_b~c', 'a%20b'], ['a b', 'a%2', ''], 'hostnameInvalidUri'],
  [
    'takes another IP rule',
    'Hostname',
    { allow: 2, ipValidator: ip({ allowipv6: false }) },
    ['192.0.2.1'],
    ['::1'],
    'hostnameInvalidLocalName',
  ],
  [
    'reads other bases and future versions',
    'Ip',
    { allowipvfuture: true },
    ['c0.00.02.ff', '11000000.00000000.00000010.00000001', '[::1]', '[v7.a:b]'],
    ['v4.a', '[192.0.2.1]', '256.000.000.001'],
    'notIpAddress',
  ],
  [
    'checks the host',
    'Uri',
    {},
    ['http://[v7.a]/', 'http://a@b@c/', 'http://пример.рф'],
    ['http://[::g]/', 'http://a%zz/', 'http://user@', 'http://:80/a', '0', '?'],
    'notUri',
  ],
  [
    'can insist on HTTP',
    'Uri',
    { uriHandler: 'Laminas\\Uri\\Http', allowRelative: false },
    ['HTTPS://example.com'],
    ['javascript:alert(1)', '/a'],
    'notUri',
  ],
  [
    'asks the service last',
    'CreditCard',
    { type: 'visa', service: (number: string) => number.endsWith('11') },
    ['4111111111111111'],
    ['4012888888881881'],
    'creditcardService',
  ],
  [
    'checks each country’s layout',
    'Iban',
    {},
    ['MT84MALT011000012345MTLCAST001S', 'BE68539007547034', 'SA0380000000608010167519'],
    ['GB82123412345698765432', 'BE6853900754703'],
    'ibanFalseFormat',
  ],
  [
    'knows Kosovo but no retired country',
    'BusinessIdentifierCode',
    {},
    ['RBKOXKPR'],
    ['ABCDYUPR', 'ABCDEUPR'],
    'valueNotCountry',
  ],
  [
    'insists on its separator',
    'Isbn',
    { separator: ' ', type: 13 },
    ['978 0 306 40615 7'],
    ['0 306 40615 2', '978 0306 40615 7', '978 0 306 4061 57'],
    'isbnNoIsbn',
  ],
  [
    'reads degrees, minutes and seconds',
    'GpsPoint',
    {},
    ['48° 51\' 30.2" N, 2° 17\' 40" E', '1.5°,0°'],
    ['90°0\'1"N,0'],
    'gpsPointOutOfBounds',
  ],
];

for (const [behaviour, name, options, accepted, refused, code] of rows) {
  test(`${name} ${behaviour}`, () => {
    const validator = createValidator(name, options);
    for (const value of accepted) expect(validator(value), JSON.stringify(value)).toEqual([]);
    for (const value of refused) expect(validator(value), JSON.stringify(value)).toMatchObject([{ code }]);
  });
}

test('Identical reads only the field that it names', () => {
  const read: PropertyKey[] = [];
  const context = new Proxy({ a: '1', b: '2' }, { get: (fields, key) => read.push(key) && Reflect.get(fields, key) });
  expect(identical({ token: 'b' })('2', context)).toEqual([]);
  expect(read).toEqual(['b']);
});

test('Identical takes no inherited property for a field', () => {
  expect(identical({ token: 'constructor' })('constructor', {})).toEqual([]);
  expect(identical({ token: 'constructor' })('a', { constructor: 'a' })).toEqual([]);
});

test('DateComparison starts the day at midnight after a !, which its message leaves out', () => {
  const rule = dateComparison({ max: '2024-12-31', inputFormat: '!d.m.Y' });
  expect(rule('31.12.2024')).toEqual([]);
  expect(rule('01.01.2025')).toMatchObject([{ message: 'Choose 31.12.2024 or earlier.' }]);
});

test('Regex tells a text that exhausts the engine from one that does not match', () => {
  expect(regex({ pattern: '/^(a|b)*$/' })('a'.repeat(2e7))).toMatchObject([{ code: 'regexErrorous' }]);
});
