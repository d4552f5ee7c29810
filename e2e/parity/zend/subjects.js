// What a generated field is about: its rules, and texts that are right or nearly so.

const words = [
  'Ana',
  'ana maria',
  'Müller',
  '名前',
  'x1',
  'abc',
  'A b 2',
  ' padded ',
  '\u00a0a\u00a0',
  '😀😀',
  'e\u0301',
  'ΑΣ',
  'ß',
];
const markup = [
  '<b>bold</b>',
  'a < b > c',
  '<a href="x" id=\'y\'>z</a>',
  'x<!-- c -->y',
  '<br/>',
  '"a" & \'b\' é',
  '&amp;',
];
const identifiers = [
  'camelCaseText',
  'HTTPServer2Go',
  'snake_case_é',
  'dash-ed-text',
  'two words',
  'a/b/c.txt',
  '/var/',
  'a\nb',
];
const numbers = [
  '0',
  '1',
  '5',
  '12',
  '007',
  '+5',
  '-3',
  '5.0',
  '12,50',
  '1,234',
  '1.234,5',
  '1 234',
  '1\u00a0234',
  '12,34,567',
];
const oddNumbers = [
  '1e3',
  '-1e-2',
  '.5',
  ',5',
  '0.0',
  '00',
  ' 7',
  '7 ',
  '0x1A',
  '9999999999',
  "1'000",
  '\u22125',
  'ff',
  '0.5',
];
const answers = ['yes', 'No', 'ja', 'nein', 'true', 'FALSE', '1', '0', '1.0'];
const dates = [
  '09.02.2031',
  '9/2/2031',
  '2031-02-09',
  '09022031',
  '31.02.2031',
  '29.02.2024',
  '29.02.1900',
  '2/29/23',
  '20310209',
];
const wordyDates = [
  '9. Februar 2031',
  'Feb 9, 2031',
  '9 février 2031',
  'Sunday, March 9, 2031',
  '12:30',
  '2031-02-09 23:59:60',
  '1:05 PM',
  '12:00 am',
  '2031-02-09T08:05:00',
  '13/2031',
];
/** Debian's ZF1 is older than these, and the page leaves them to it. */
export const newerHosts = ['_dmarc.example.com', 'old.fiat'];
const hosts = [
  'example.com',
  'a.example.org',
  'localhost',
  'example.nope',
  'a-b.de',
  'müller.de',
  'xn--mller-kva.de',
  ...newerHosts,
  'EXAMPLE.COM',
  'example.com.',
  'a.b.co.uk',
];
const addresses = [
  '127.0.0.1',
  '256.1.1.1',
  '01.2.3.4',
  '::1',
  '2001:db8::1',
  '::ffff:1.2.3.4',
  '1:2:3:4:5:6:7:8',
  '[::1]',
];
const mail = [
  'ana@example.com',
  'a.b+c@example.org',
  '"a b"@example.com',
  'ana@localhost',
  'ana@1.2.3.4',
  'é@example.com',
  'ana@müller.de',
  'a@b.nope',
  'ana',
];
const cards = [
  '4111111111111111',
  '378282246310005',
  '5555555555554444',
  '2223003122003222',
  '4111 1111 1111 1111',
  '6011111111111117',
];
const barcodes = [
  '4006381333931',
  '96385074',
  '036000291452',
  '123456',
  '0378595X',
  'CODE 39',
  '00012345678905',
  '55555123405',
  'SN34RD1AK',
];

export const locales = [
  'de_DE',
  'en_US',
  'fr_FR',
  'de_CH',
  'en_IN',
  'sv_SE',
  'en_GB',
  'es_ES',
  'ja_JP',
  'ru_RU',
  'pt_BR',
  'nl_NL',
];
const formats = [
  'dd.MM.yyyy',
  'yyyy-MM-dd',
  'MM/dd/yyyy',
  'd.M.yy',
  'HH:mm',
  'h:mm a',
  'yyyy-MM-dd HH:mm:ss',
  'MM/yyyy',
  'YYYY-MM-DD',
  'Y-m-d',
  'd MMMM y',
  'EEEE, MMMM d, y',
  'FF',
  'c',
  'yyyy',
];
const adapters =
  'Ean13 Ean8 Upca Upce Issn Code25 Code25interleaved Code39 Code93 Itf14 Postnet Planet Royalmail Leitcode Identcode Code39ext'.split(
    ' ',
  );

/** Each gives a validator's name and options, and texts to try.  */
export const validatorSubjects = [
  ({ pick }) => [
    ['NotEmpty', pick([{}, { type: 127 }, { type: 'zero' }, { type: ['string', 'space'] }])],
    [...words, ...oddNumbers, ' '],
  ],
  ({ between, chance }) => [
    ['StringLength', chance(0.7) ? [between(0, 3), between(3, 9)] : { max: between(1, 6) }],
    words,
  ],
  ({ pick, chance }) => [
    [pick(['Alpha', 'Alnum']), [chance(0.5)]],
    [...words, ...numbers, ...oddNumbers],
  ],
  ({ pick }) => [
    [pick(['Digits', 'Hex', 'Sitemap_Priority']), []],
    [...numbers, ...oddNumbers],
  ],
  ({ pick, chance }) => [
    ['Between', { min: pick([0, 1, '5', 1.5, 'a']), max: pick([10, '100', 99.5, 'm']), inclusive: chance(0.7) }],
    [...numbers, ...oddNumbers, 'abc'],
  ],
  ({ pick }) => [
    [pick(['GreaterThan', 'LessThan']), [pick([0, 5, '12', 0.5, '2031-01-01'])]],
    [...numbers, ...oddNumbers, ...dates],
  ],
  ({ someOf, pick }) => [
    [
      'InArray',
      {
        haystack: pick([
          ['abc', '1', 5],
          [0, '007'],
          [['x1', 12], 'Ana'],
        ]),
        ...someOf({ strict: [true], recursive: [true] }),
      },
    ],
    [...numbers, 'abc', 'x1', 'Ana'],
  ],
  ({ pick, chance }) => [
    ['Identical', { token: pick(['a', 'b', '1', 'secret']), strict: chance(0.7) }],
    ['1', '1.0', 'abc', 'a', 'secret'],
  ],
  ({ pick }) => [
    ['Regex', [pick(['/^[a-z]+$/i', '/^\\d{1,3}$/', '/^\\p{L}+$/u', '#^\\w+( \\w+)*\\z#', '/\\S{3}/'])]],
    [...words, ...numbers],
  ],
  ({ someOf }) => [['EmailAddress', someOf({ allow: [1, 3, 5, 7, 15], domain: [false] }, 0.2)], mail],
  ({ someOf }) => [
    ['Hostname', someOf({ allow: [1, 2, 3, 4, 5, 8, 15], idn: [false], tld: [false] }, 0.3)],
    [...hosts, ...addresses],
  ],
  ({ pick }) => [['Ip', pick([{}, { allowipv4: false }, { allowipv6: false }])], addresses],
  ({ pick }) => [['CreditCard', pick([{}, { type: 'Visa' }, { type: ['Mastercard', 'American_Express'] }])], cards],
  () => [['Ccnum', []], cards],
  ({ pick }) => [
    ['Iban', pick([{}, { locale: 'de_DE' }])],
    ['DE89370400440532013000', 'gb82west12345698765432', 'DE89 3704', 'XX12'],
  ],
  ({ someOf }) => [
    ['Isbn', someOf({ type: ['10', '13'], separator: ['-', ' '] })],
    ['0306406152', '9780306406157', '0-306-40615-2', '978 0 306 40615 7', '080442957X'],
  ],
  ({ pick, someOf }) => [['Barcode', { adapter: pick(adapters), ...someOf({ checksum: [true, false] }) }], barcodes],
  () => [
    ['Sitemap_Changefreq', []],
    ['daily', 'never', 'Daily'],
  ],
  () => [
    ['Sitemap_Lastmod', []],
    ['2031-02-09', '2031-02-09T08:05+01:00', '2031-13-01'],
  ],
  () => [
    ['Sitemap_Loc', []],
    ['https://example.com/a?b=c#d', 'http://localhost:8080', 'ftp://example.com', 'example.com', 'http://a b'],
  ],
  () => [['Own', []], words],
  ({ chance }) => [
    [
      'Chain',
      [
        ['Digits', chance(0.5), []],
        ['StringLength', false, [2, 4]],
      ],
    ],
    numbers,
  ],
];

/** Those that a trimmed ZF1 lacks the data for. */
export const localeSubjects = [
  () => [
    ['Ldap_Dn', []],
    ['cn=Ana,dc=example', 'cn=a\\,b+sn=c', 'cn=a,', 'Ana', 'a=b=c', 'a=b\\'],
  ],
  ({ pick, someOf }) => [
    [pick(['Int', 'Float']), someOf({ locale: locales })],
    [...numbers, ...oddNumbers],
  ],
  ({ pick, someOf }) => [
    [pick(['Int', 'Float']), someOf({ locale: locales })],
    [...numbers, ...oddNumbers],
  ],
  ({ someOf }) => [
    ['Date', { ...someOf({ format: formats }, 0.85), ...someOf({ locale: locales }) }],
    [...dates, ...wordyDates],
  ],
  ({ someOf }) => [
    ['Date', { ...someOf({ format: formats }, 0.85), ...someOf({ locale: locales }) }],
    [...dates, ...wordyDates],
  ],
  ({ pick }) => [
    ['PostCode', pick([{ locale: pick(locales) }, { format: '\\d{3}|X' }])],
    ['24103', '1010', 'SW1A 1AA', '1234 AB', '100-0001'],
  ],
];

const wordFilters = [
  'CamelCaseToDash',
  'CamelCaseToUnderscore',
  'DashToCamelCase',
  'UnderscoreToCamelCase',
  'DashToUnderscore',
  'UnderscoreToDash',
];
const separatorFilters = [
  'CamelCaseToSeparator',
  'SeparatorToCamelCase',
  'DashToSeparator',
  'SeparatorToDash',
  'SeparatorToSeparator',
  'UnderscoreToSeparator',
];

/** As `validatorSubjects`, for filters. */
export const filterSubjects = [
  () => [['StringTrim', []], words],
  () => [
    ['StringTrim', []],
    [' 5 ', '\t', '\0a'],
  ],
  ({ pick }) => [
    ['StringTrim', [pick(['a', ' -', '/]^'])]],
    [...words, ...identifiers],
  ],
  ({ pick }) => [[pick(['StringToLower', 'StringToUpper']), []], words],
  ({ pick, chance }) => [[pick(['Alpha', 'Alnum']), [chance(0.5)]], words],
  ({ pick }) => [
    [pick(['Digits', 'Int']), []],
    [...numbers, ...oddNumbers],
  ],
  ({ pick }) => [
    ['Null', pick([[], [8], [16], [2]])],
    [...numbers, ...oddNumbers],
  ],
  ({ pick, chance }) => [
    ['Boolean', [pick([127, 255, 16, 2]), chance(0.5)]],
    [...answers, ...oddNumbers],
  ],
  ({ pick }) => [['StripTags', pick([[], [], [['b', 'br']], [{ a: ['href'] }], ['a', 'id']])], markup],
  ({ pick }) => [['HtmlEntities', pick([[], [3], [{ doublequote: false }]])], markup],
  ({ pick }) => [[pick(['BaseName', 'Dir', 'StripNewlines']), []], identifiers],
  ({ pick }) => [
    [
      'PregReplace',
      pick([
        ['/\\s+/', '-'],
        ['/(\\d)(\\d)/', '$2$1'],
        ['/[^a-z]/i', ''],
      ]),
    ],
    [...words, ...numbers],
  ],
  ({ pick }) => [[`Word_${pick(wordFilters)}`, []], identifiers],
  ({ pick }) => [[`Word_${pick(separatorFilters)}`, pick([[], ['.'], ['_']])], identifiers],
  () => [['Own', []], words],
];

export const localeFilterSubjects = [
  ({ pick, someOf }) => [
    ['NormalizedToLocalized', [{ locale: pick(locales), ...someOf({ precision: [0, 2] }) }]],
    ['0', '12', '1234567.891', '-1234.5', '0.005', '1.995', '-0.4'],
  ],
  ({ pick, someOf }) => [
    ['LocalizedToNormalized', [{ locale: pick(locales), ...someOf({ precision: [0, 1] }) }]],
    [...numbers, ...oddNumbers],
  ],
  ({ pick, chance }) => [['Boolean', [511, chance(0.5), pick(['de', 'en'])]], answers],
];

const picture = 'iVBORw0KGgoAAAANSUhEUgAAAAIAAAADCAIAAAA2iEnWAAAADElEQVQI12NgwAIAABUAAVl3jXkAAAAASUVORK5CYII=';

export const files = [
  { $file: '' },
  { $file: 'notes.txt', text: 'one two three' },
  { $file: 'NOTES.TXT', text: 'word '.repeat(400) },
  { $file: 'txt', text: 'no ending' },
  { $file: 'empty.csv', text: '' },
  { $file: 'dot.png', base64: picture },
  { $file: 'paper.pdf', text: '%PDF-1.4\n%%EOF\n' },
];

export const fileSubjects = [
  ({ pick }) => ['Size', pick([20, { min: 10, max: '1kB' }, { max: 100, bytestring: false }])],
  ({ pick }) => ['FilesSize', pick([80, { min: 10, max: '1kB' }])],
  ({ pick }) => ['Count', pick([1, { min: 1, max: 2 }, { min: 2, max: 3 }])],
  ({ pick }) => [pick(['Extension', 'ExcludeExtension']), pick(['txt,png', { 0: 'txt', case: true }, 'xt'])],
  ({ pick }) => [pick(['MimeType', 'ExcludeMimeType']), pick(['image', 'text/plain,application/pdf', 'image/png'])],
  ({ pick }) => [pick(['IsImage', 'IsCompressed']), []],
  ({ pick }) => ['ImageSize', pick([{ minwidth: 3 }, { maxwidth: 5, maxheight: 2 }, { maxheight: 9 }])],
  () => ['WordCount', { min: 3, max: 100 }],
  ({ pick }) =>
    pick([
      ['Md5', '5e4fe0155703dde467f3ab234e6f966f'],
      ['Crc32', '00000000'],
      ['Sha1', 'da39a3ee5e6b4b0d3255bfef95601890afd80709'],
      ['Hash', '00000000'],
    ]),
];
