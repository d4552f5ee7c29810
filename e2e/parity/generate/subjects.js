// What a field can be about. Each subject has texts that people would type, and the rules that would be put on them.
// A rule is its name, the options that it needs, and the options that it may have, each with values to choose from.

const yesNo = [true, false];
const locales = ['en_US', 'en_GB', 'de_DE', 'de_CH', 'fr_FR', 'es_ES', 'pt_BR', 'ru_RU', 'hi_IN', 'is_IS', 'nl', 'ja'];
const emptyKinds = ['string', 'zero', 'integer', 'boolean', 'all', ['string', 'zero'], ['array', 'boolean'], 8, 24];
const separators = [' ', '-', '_', ':', '--'];
const wordFilters = 'CamelCaseToDash CamelCaseToUnderscore DashToCamelCase DashToUnderscore SeparatorToDash'
  .concat(' UnderscoreToCamelCase UnderscoreToDash UnderscoreToSeparator UnderscoreToStudlyCase')
  .split(' ');
const patterns = [
  ...['/^[a-z]+$/', '/^[a-z ]+$/i', '/^\\w{3,}$/', '/^\\w+$/u', '/\\d/', '/^\\pL[\\pL\\s-]*$/u', '#^[^<>]*$#D'],
  ...['/^.{2,5}$/', '/^.{2,5}$/su', '/^(?!admin)\\S+/i', '/^[[:alnum:]_]+\\z/', '~(.)\\1~', '/\\bAna\\b/m'],
];
const barcodes = {
  Ean8: '08171573',
  Ean13: '5534093053391',
  Gtin14: '96503648463314',
  Upca: '878572253762',
  Upce: '08171573',
  Issn: '08171572',
  Identcode: '609188640934',
  Code25: '481519',
  Code25interleaved: '4815',
  Code39: 'BOX-7P',
  Code93: 'BOX.7',
  Code128: 'Box 7',
  Codabar: 'A4815B',
  Royalmail: 'AB12CD1AD',
};

/** A subject with one validator, and the texts that it is meant for. */
const only = (validator, texts) => ({ texts, validators: [validator], filters: [['StringToUpper'], ['StringTrim']] });

export const anySubject = {
  validators: [
    ['NotEmpty', {}, { type: [...emptyKinds.slice(0, 6), 'space', 'php', 'null', ['null', 'space', 'string']] }],
    ['StringLength', {}, { min: [0, 1, 2, 3, '2'], max: [5, 12, 40, 255], encoding: ['UTF-8'] }],
  ],
  filters: [
    ['StringTrim'],
    ['StringTrim'],
    ['StripNewlines'],
    ['StripTags'],
    ['ToNull', {}, { type: emptyKinds }],
    ['StringToLower'],
  ],
};

export const subjects = {
  words: {
    texts: ['Ana', 'ana', 'abc', 'two words', 'Zoë', 'room4', "O'Neil-smith", 'snake_case', 'camelCaseXML', 'dash-ed'],
    validators: [
      ['Alpha', {}, { allowWhiteSpace: yesNo }],
      ['Alnum', {}, { allowWhiteSpace: yesNo }],
      ['Regex', { pattern: patterns }],
      ['StringLength', { min: [2, 3, 4], max: [4, 9, 20] }],
      ['InArray', { haystack: [['Ana', 'abc', 'room4'], { a: 'ana', b: ['abc'] }] }, { recursive: yesNo }],
      ['Between', { min: ['A', 'a'], max: ['m', 'zz'] }, { inclusive: yesNo }],
      ['Identical', { token: ['Ana', 'abc'] }, { literal: yesNo, strict: yesNo }],
    ],
    filters: [
      ['StringTrim', { charlist: ['a', ' A', '-_', 'a..z'] }],
      ['StringToUpper', {}, { encoding: ['UTF-8', 'utf-8'] }],
      ['UpperCaseWords'],
      ['Alpha', {}, { allow_white_space: yesNo, locale: locales }],
      ['Alnum', {}, { allowWhiteSpace: yesNo, locale: locales }],
      ['StringPrefix', { prefix: ['x', '#', ''] }],
      ['StringSuffix', { suffix: ['x', '!'] }],
      [
        'PregReplace',
        { pattern: ['/\\s+/', '/[^a-z]/i', '/(a)(.)/u', '/^/'] },
        { replacement: ['-', '$2$1', '[\\0]'] },
      ],
      ['AllowList', { list: [['Ana', 'abc', 0]] }, { strict: yesNo }],
      ['DenyList', { list: [['ana', '', 1]] }, { strict: yesNo }],
      ['WordSeparatorToSeparator', {}, { search_separator: separators, replacement_separator: separators }],
      ['WordCamelCaseToSeparator', {}, { separator: separators }],
      ['WordDashToSeparator', {}, { separator: separators }],
      ['WordSeparatorToCamelCase', {}, { separator: separators }],
      ...wordFilters.map((name) => [`Word${name}`]),
    ],
  },
  markup: {
    texts: ['<b>bold</b> text', 'a < b & c', '<a href="/x" id=\'y\'>é</a>', 'x<br/>y<!-- z -->', '&amp; "q"', '<p>'],
    validators: [['Regex', { pattern: patterns }]],
    filters: [
      ['StripTags', { allowTags: ['b', ['a', 'br'], { a: ['href'] }] }, { allowAttribs: ['id', ['href']] }],
      ['HtmlEntities', {}, { quotestyle: [0, 2, 3], doublequote: yesNo }],
    ],
  },
  number: {
    texts: ['0', '1', '2', '5', '7', '10', '12', '18', '42', '100', '-3', '2.5', '0.1', '9.99', '007', '1500'],
    validators: [
      ['Digits'],
      ['Hex'],
      ['Between', { min: [0, 1, -5, '2'], max: [10, 100, '50'] }, { inclusive: yesNo }],
      ['GreaterThan', { min: [0, 1, -5, 2.5, '2'] }, { inclusive: yesNo }],
      ['LessThan', { max: [10, 100, 9.99, '50'] }, { inclusive: yesNo }],
      [
        'Laminas\\Validator\\NumberComparison',
        { min: [0, 1, '2'] },
        { max: [10, 100], inclusiveMin: yesNo, inclusiveMax: yesNo },
      ],
      ['Step', {}, { step: [1, 2, 0.5, 0.01, '5'], baseValue: [0, 1, 0.5] }],
      ['IsInt', {}, { strict: yesNo }],
      ['IsFloat'],
      [
        'InArray',
        {
          haystack: [
            [1, 2, 5, 10],
            ['0', '1', '7', '2.5'],
            [0, 'a'],
          ],
        },
        { strict: [true, false, 0, 1, -1] },
      ],
      ['Bitwise', { control: [1, 6], operator: ['and', 'xor'] }, { strict: yesNo }],
      ['SitemapPriority'],
    ],
    filters: [
      ['ToInt'],
      ['ToInt'],
      ['ToFloat'],
      ['Digits'],
      ['NumberParse'],
      ['DataUnitFormatter', { unit: ['B'] }, { mode: ['binary', 'decimal'], precision: [0, 1] }],
    ],
  },
  localNumber: {
    texts: [
      '1,234',
      '1.234',
      '1 234',
      '1\u202f234',
      '1’234',
      '1,5',
      '1.5',
      '12',
      '-7',
      '1,234.50',
      '1.234,50',
      '12,34,567',
    ],
    validators: [
      ['IsInt', { locale: locales }],
      ['IsFloat', { locale: locales }],
    ],
    filters: [
      ['NumberParse', { locale: locales }, { type: [1, 2, 3] }],
      ['NumberFormat', { locale: locales }, { style: [1, 3] }],
      ['ToFloat'],
    ],
  },
  flag: {
    texts: ['0', '1', 'on', 'yes', 'no', 'true', 'false', ''],
    validators: [
      [
        'InArray',
        {
          haystack: [
            ['0', '1'],
            [true, false],
            [0, 1],
            ['yes', 'no'],
          ],
        },
        { strict: [true, false, 0] },
      ],
      ['Identical', { token: ['1', true, 1] }, { strict: yesNo }],
    ],
    filters: [
      ['Boolean'],
      [
        'Boolean',
        { type: [...emptyKinds, 'php', ['php', 'false'], 511] },
        { casting: yesNo, translations: [{ yes: true, no: false }] },
      ],
      ['ToInt'],
    ],
  },
  email: {
    texts: [
      'ana@example.com',
      'A.b+c@mail.example.org',
      'x@müller.de',
      'root@localhost',
      '"a b"@example.com',
      'a@[10.0.0.1]',
      'a@b.co',
    ],
    validators: [
      ['EmailAddress'],
      ['EmailAddress', {}, { allow: [1, 3, 5, 7], useDomainCheck: yesNo, strict: yesNo }],
      ['Explode', { validator: [{ name: 'EmailAddress' }] }],
    ],
    filters: [['StringToLower']],
  },
  host: {
    texts: [
      'example.com',
      'www.example.co.uk',
      'localhost',
      'bücher.de',
      'xn--bcher-kva.de',
      '10.0.0.1',
      '::1',
      '2001:db8::7',
      '[::1]',
      'a_b.example.org',
      'intranet.corp',
    ],
    validators: [
      ['Hostname', {}, { allow: [1, 2, 3, 4, 7, 8, 15], useTldCheck: yesNo, useIdnCheck: yesNo }],
      ['Ip', {}, { allowipv4: yesNo, allowipv6: yesNo, allowliteral: yesNo, allowipvfuture: yesNo }],
    ],
    filters: [['StringToLower']],
  },
  uri: {
    texts: [
      'https://example.com',
      'http://Example.com:80/a/../b?x=1#top',
      '/help',
      'docs/a.txt',
      'example.com/a',
      '//example.org/x',
      'mailto:ana@example.com',
      'ftp://u:p@example.com/%7Ea',
    ],
    validators: [
      ['Uri', {}, { allowRelative: yesNo, allowAbsolute: yesNo }],
      ['Uri', { uriHandler: ['Laminas\\Uri\\Http'] }, { allowRelative: yesNo }],
      ['SitemapLoc'],
    ],
    filters: [
      ['UriNormalize', {}, { enforcedScheme: ['https'], default_scheme: ['http'] }],
      ['Laminas\\Filter\\ForceUriScheme', {}, { scheme: ['https', 'http'] }],
      ['Basename'],
      ['Dir'],
    ],
  },
  date: {
    texts: [
      '2024-03-05',
      '2024-02-29',
      '2023-12-31',
      '2025-01-01',
      '2024-03-12',
      '05.03.2024',
      '2024-03-05 14:30:00',
      '2024-03-05T14:30:00+01:00',
      '3/5/2024',
      '5 March 2024',
    ],
    validators: [
      ['Date', {}, { strict: yesNo }],
      ['Date', { format: ['Y-m-d', 'd.m.Y', 'Y-m-d H:i:s', 'Y-m-d\\TH:i:sP', 'n/j/Y', 'j F Y'] }, { strict: yesNo }],
      [
        'DateStep',
        { baseValue: ['2024-03-05', '2023-01-01'], format: ['Y-m-d'] },
        { step: ['P1D', 'P7D', 'P2W', 'P1M', 'P1Y'] },
      ],
      [
        'Laminas\\Validator\\DateComparison',
        { min: ['2024-01-01', '2024-03-05'] },
        { max: ['2024-12-31'], inclusiveMin: yesNo, inclusiveMax: yesNo, inputFormat: ['!d.m.Y'] },
      ],
      ['GreaterThan', { min: ['2024-01-01'] }],
      ['SitemapLastmod'],
    ],
    filters: [['DateTimeFormatter', {}, { format: ['Y-m-d', 'd.m.Y', 'c', 'Y-m-d H:i:s'] }], ['DateSelect']],
  },
  commaList: {
    texts: ['1,2,3', '1', 'a,b', '1;2', '1, 2', 'a b c', '10,,20'],
    validators: [
      [
        'Explode',
        {
          validator: [
            { name: 'Digits' },
            { name: 'InArray', options: { haystack: ['1', '2', 'a'] } },
            { name: 'StringLength', options: { max: 1 } },
          ],
        },
        { valueDelimiter: [',', ';', ' '], breakOnFirstFailure: yesNo },
      ],
    ],
    filters: [['PregReplace', { pattern: ['/\\s/'] }]],
  },
  list: {
    texts: [['a'], ['1', '2'], ['a', ' b ', 'c'], { x: '1', y: '' }, []],
    validators: [
      ['Laminas\\Validator\\IsArray'],
      ['Laminas\\Validator\\IsCountable', {}, { min: [1, 2], max: [2, 5] }],
      ['Explode', { validator: [{ name: 'Digits' }, { name: 'Alpha' }] }, { valueDelimiter: [null] }],
    ],
    filters: [['Alnum'], ['WordDashToCamelCase']],
    needsValidator: true,
  },
  json: only(
    ['Laminas\\Validator\\IsJsonString', {}, { allow: [1, 3, 24, 31], maxDepth: [2, 512] }],
    ['{"a":1}', '[1,[2]]', '12', '1.5', 'true', '"a"', 'null'],
  ),
  card: only(
    ['CreditCard', {}, { type: ['Visa', ['Mastercard', 'American_Express'], 'All'] }],
    ['4111111111111111', '5555555555554444', '378282246310005'],
  ),
  iban: only(
    ['Iban', {}, { country_code: ['DE', 'GB'], allow_non_sepa: yesNo }],
    ['DE89370400440532013000', 'GB29 NWBK 6016 1331 9268 19', 'TR330006100519786457841326'],
  ),
  bic: only(['BIC'], ['COBADEFF', 'COBADEFF370', 'NWBKGB2L']),
  isbn: only(
    ['Isbn', {}, { type: ['auto', '10', '13'], separator: ['-', ' '] }],
    ['9783161484100', '978-3-16-148410-0', '080442957X', '0-306-40615-2'],
  ),
  uuid: only(['Uuid'], ['123e4567-e89b-12d3-a456-426614174000', '00000000-0000-0000-0000-000000000000']),
  place: only(['GpsPoint'], ['50.73,7.1', '-33.9, 151.2', '38°43\'20"N, 9°8\'21"W', '90,180']),
  zone: only(
    ['Timezone', {}, { type: ['location', 'abbreviation', 3] }],
    ['Europe/Berlin', 'UTC', 'America/New_York', 'cet', 'pst'],
  ),
  country: only(['Laminas\\I18n\\Validator\\CountryCode'], ['DE', 'us', 'GB', 'CH']),
  frequency: only(['SitemapChangefreq'], ['daily', 'never', 'always']),
  postCode: only(['PostCode', { format: ['\\d{5}', '/^[A-Z]\\d[A-Z] ?\\d[A-Z]\\d$/'] }], ['53111', 'K1A 0B1']),
  localPostCode: only(
    ['PostCode', { locale: ['de_DE', 'en_US', 'en_GB', 'nl_NL'] }],
    ['53111', '94105-1234', 'SW1A 1AA', '1012 AB'],
  ),
  phone: only(
    [
      'PhoneNumber',
      { country: ['US', 'DE', 'GB'] },
      { allowed_types: [['mobile'], ['fixed', 'tollfree']], allow_possible: yesNo },
    ],
    ['2015550123', '+12015550123', '30123456', '004915123456789', '7400123456'],
  ),
  barcode: only(['Barcode', { adapter: Object.keys(barcodes) }, { useChecksum: yesNo }], Object.values(barcodes)),
};
