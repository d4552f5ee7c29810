import { beforeEach, describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { expectAgreement, formOf } from './compare.js';
import { hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;
const file = ($file, text = 'one two three') => ({ $file, text });
const pixel = {
  $file: 'dot.png',
  base64: 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
};

// Each has options that differ from the defaults, a value that passes only with them, and values that fail.
const validators = [
  [php`Validator\Barcode(['adapter' => 'Ean8', 'useChecksum' => true])`, '96385074', '96385075', '963'],
  [php`Validator\Between(['min' => 1, 'max' => PHP_INT_MAX, 'inclusive' => false])`, '2', '1', 'x'],
  [php`Validator\Between(['min' => 1, 'max' => INF])`, '1e999', '0', '-1e999'],
  [php`Validator\Bitwise(['control' => 6, 'operator' => 'and'])`, '2', '1'],
  [php`Validator\BusinessIdentifierCode()`, 'DEUTDEFF', 'DEUT'],
  [php`Validator\CreditCard(['type' => 'Visa'])`, '4111111111111111', '5555555555554444', '4111111111111112'],
  [php`Validator\Date(['format' => 'd.m.Y', 'strict' => true])`, '01.02.2030', '1.2.2030', '2030-02-01'],
  [php`Validator\DateComparison(['min' => '2030-01-01', 'inclusiveMin' => false])`, '2030-01-02', '2030-01-01'],
  [
    php`Validator\DateStep(['format' => '!Y-m-d', 'baseValue' => new DateTime('2030-01-01'), 'step' => new DateInterval('P1W')])`,
    '2030-01-08',
    '2030-01-09',
  ],
  [php`Validator\Digits()`, '12', '1.2'],
  [php`Validator\EmailAddress(['allow' => 4])`, 'ana@localhost', 'ana', 'a b@localhost'],
  [php`Validator\EmailAddress()`, 'ana@example.com', 'ana@example.nowhere', 'ana@127.0.0.1'],
  [php`Validator\Explode(['validator' => new Validator\Hex(), 'valueDelimiter' => ';'])`, 'a;b', 'a,b'],
  [php`Validator\GpsPoint()`, '38.8951, -77.0364', '91, 0'],
  [php`Validator\GreaterThan(['min' => '1.5', 'inclusive' => true])`, '1.5', '1.4'],
  [php`Validator\Hostname(['allow' => 3, 'useTldCheck' => false])`, 'example.nowhere', 'localhost'],
  [php`Validator\Iban(['country_code' => 'DE'])`, 'DE89370400440532013000', 'GB82WEST12345698765432'],
  [php`Validator\InArray(['haystack' => ['a' => ['b', 3]], 'recursive' => true])`, '3', 'a'],
  [php`Validator\InArray(['haystack' => ['heads', Side::Heads]])`, 'heads', 'Heads'],
  [php`Validator\Ip(['allowipv4' => false])`, '::1', '127.0.0.1'],
  [php`Validator\IsArray()`, ['a'], 'a'],
  [php`Validator\Isbn(['type' => '10', 'separator' => '-'])`, '0-306-40615-2', '9780306406157'],
  [php`Validator\IsCountable(['min' => 2])`, ['a', 'b'], ['a']],
  [php`Validator\IsJsonString(['maxDepth' => 2])`, '[1]', '[[[1]]]', '{'],
  [php`Validator\LessThan(['max' => 5, 'inclusive' => true])`, '5', '6'],
  [php`Validator\NotEmpty(['type' => ['zero', 'string']])`, ' ', '0'],
  [php`Validator\NumberComparison(['max' => 5, 'inclusiveMax' => false])`, '4', '5', 'x'],
  [php`Validator\Regex('~^\p{Lu}/\d$~u')`, 'É/1', 'é/1'],
  [php`Validator\Sitemap\Changefreq()`, 'daily', 'often'],
  [php`Validator\Sitemap\Lastmod()`, '2030-01-01', 'today'],
  [php`Validator\Sitemap\Loc()`, 'https://example.com/', ['x']],
  [php`Validator\Sitemap\Priority()`, '0.5', '2'],
  [php`Validator\Step(['baseValue' => 0.5, 'step' => 2])`, '2.5', '2', '1e2'],
  [
    php`Validator\StringLength(['min' => 2, 'max' => 3, 'message' => '%value%: %length% of %min%'])`,
    'Zoë',
    '<b>x',
    'é',
  ],
  [php`Validator\StringLength(['min' => 5, 'valueObscured' => true, 'message' => 'No %value%'])`, 'secret', 'Zoë'],
  [php`Validator\Timezone(['type' => 'location'])`, 'Europe/Oslo', 'cet'],
  [
    php`Validator\Uri(['uriHandler' => Laminas\Uri\Http::class, 'allowRelative' => false])`,
    'http://a.de',
    'ftp://a.de',
  ],
  [php`Validator\Uuid()`, '123e4567-e89b-12d3-a456-426614174000', '123e4567'],
  [php`I18n\Validator\Alnum(true)`, 'é 1', 'a-1'],
  [php`I18n\Validator\Alpha(true)`, 'é a', 'a1'],
  [php`I18n\Validator\CountryCode()`, 'DE', 'Germany'],
  [php`I18n\Validator\IsFloat(['locale' => 'de_DE'])`, '1.000,5', 'x'],
  [php`I18n\Validator\IsInt(['locale' => 'de_DE'])`, '1.000', '1,5'],
  [php`I18n\Validator\PhoneNumber(['country' => 'gb', 'allowed_types' => ['mobile']])`, '+447400123456', '1212345678'],
  [php`I18n\Validator\PostCode(['locale' => 'nl_NL'])`, '1234 AB', '12345'],
  [php`I18n\Validator\PostCode(['format' => '\d{2}'])`, '12', '123'],
];

const fileValidators = [
  [php`Validator\File\Crc32(hash('crc32', 'one two three'))`, file('a'), file('a', 'x')],
  [php`Validator\File\ExcludeExtension('exe')`, file('a.txt'), file('a.EXE')],
  [php`Validator\File\ExcludeMimeType('image')`, file('a.png'), pixel],
  [php`Validator\File\Extension(['extension' => 'txt,md', 'case' => true])`, file('a.md'), file('a.MD')],
  [php`Validator\File\FilesSize(['max' => 20])`, file('a'), file('a', 'x'.repeat(21))],
  [
    php`Validator\File\Hash(['hash' => [hash('sha256', 'one two three'), 'algorithm' => 'sha256']])`,
    file('a'),
    file('a', 'x'),
  ],
  [php`Validator\File\ImageSize(['maxWidth' => 1])`, pixel, file('a.png')],
  [php`Validator\File\IsCompressed(['mimeType' => 'text/plain'])`, file('a'), pixel],
  [php`Validator\File\IsImage()`, pixel, file('a.png')],
  [php`Validator\File\Md5(md5('one two three'))`, file('a'), file('a', 'x')],
  [php`Validator\File\MimeType('text/plain')`, file('a'), pixel],
  [php`Validator\File\Sha1(sha1('one two three'))`, file('a'), file('a', 'x')],
  [php`Validator\File\Size(['min' => 2, 'max' => '1kB'])`, file('a'), file('a', 'x'.repeat(1500)), file('a', 'x')],
  [php`Validator\File\WordCount(['max' => 3])`, file('a'), file('a', 'a b c d')],
];

const filters = [
  [php`Filter\AllowList(['list' => ['a' => 1], 'strict' => false])`, '1', '2'],
  [php`Filter\BaseName()`, 'a/b.txt'],
  [php`Filter\Blacklist(['list' => ['x']])`, 'x', 'y'],
  [php`Filter\Boolean(['type' => 'all', 'casting' => false, 'translations' => ['nein' => false]])`, 'nein', 'x'],
  [php`Filter\DataUnitFormatter(['unit' => 'B', 'mode' => 'binary', 'precision' => 1])`, '1536'],
  [php`Filter\DateSelect(['null_on_empty' => true])`, { year: '2030', month: '', day: '01' }],
  [php`class extends Filter\MonthSelect {}`, { year: '2030', month: '01' }],
  [php`Filter\DateTimeFormatter(['format' => 'd.m.Y'])`, '2030-01-31 10:00'],
  [php`Filter\Digits()`, 'a1b2'],
  [php`Filter\Dir()`, 'a/b.txt'],
  [php`Filter\ForceUriScheme(['scheme' => 'ftp'])`, 'http://example.com'],
  [php`Filter\HtmlEntities(['quotestyle' => ENT_NOQUOTES, 'doublequote' => false])`, '"é" &amp;'],
  [
    php`Filter\Inflector(':page.:type', [':page' => ['WordCamelCaseToDash', 'StringToLower'], 'type' => 'html'])`,
    { page: 'AboutUs' },
    { ':page': 'a:type', type: 'txt' },
    { page: 'a$1\\$2' },
  ],
  [
    php`Filter\Inflector(':page.:type', [':page' => 'StringTrim', 'type' => 'html'], false)`,
    { other: 'x' },
    { page: '$0' },
  ],
  [php`Filter\PregReplace(['pattern' => ['/a/', '/(b)/'], 'replacement' => ['b', '[$1]']])`, 'ab'],
  [php`Filter\StringPrefix(['prefix' => '#'])`, 'a'],
  [php`Filter\StringSuffix(['suffix' => '!'])`, 'a'],
  [php`Filter\StringToLower('UTF-8')`, 'É'],
  [php`Filter\StringToUpper()`, 'é'],
  [php`Filter\StringTrim(':')`, ': a:'],
  [php`Filter\StripNewlines()`, 'a\r\nb'],
  [
    php`Filter\StripTags(['allowTags' => ['b', 'a' => ['href']], 'allowAttribs' => 'id'])`,
    '<a href="x" rel="y"><b id="z" href="x"><i>a</i></b></a>',
  ],
  [php`Filter\ToFloat()`, '1.5kg'],
  [php`Filter\ToInt()`, '1.5kg'],
  [php`Filter\ToNull('zero')`, '0', ''],
  [php`Filter\UpperCaseWords()`, 'ana lee'],
  [php`Filter\UriNormalize(['enforcedScheme' => 'https'])`, 'Example.com/a/../b'],
  [php`Filter\Word\CamelCaseToDash()`, 'thisIsIt'],
  [php`Filter\Word\DashToCamelCase()`, 'this-is-it'],
  [php`Filter\Word\DashToSeparator('+')`, 'this-is-it'],
  [php`Filter\Word\SeparatorToDash('+')`, 'this+is+it'],
  [php`Filter\Word\UnderscoreToStudlyCase()`, 'this_is_it'],
  [php`I18n\Filter\Alnum(true, 'ja_JP')`, 'é a-1'],
  [php`I18n\Filter\Alpha(true)`, 'é a-1'],
  [php`I18n\Filter\NumberFormat('de_DE')`, '1.234,5'],
  [php`I18n\Filter\NumberParse('de_DE')`, '1.234,5'],
];

const inField = (value) => ({ field: value });

it.for(validators)('agrees on %s', ([rule, good, ...bad]) =>
  expectAgreement({
    code: `enum Side { case Heads; } ${formOf(`'field' => ['validators' => [new ${rule}]]`)}`,
    accepted: [inField(good)],
    refused: bad.map(inField),
  }),
);

it.for(fileValidators)('agrees on %s', ([rule, good, ...bad]) =>
  expectAgreement({
    code: formOf(`'field' => ['type' => FileInput::class, 'validators' => [new ${rule}]]`),
    accepted: [inField(good)],
    refused: [...bad, { $file: '' }].map(inField),
  }),
);

it.for(filters)('agrees on %s', ([rule, ...values]) =>
  expectAgreement({
    code: formOf(`'field' => ['continue_if_empty' => true, 'filters' => [new ${rule}]]`),
    accepted: values.map(inField),
  }),
);

it('agrees that no text is an instance of a class', () =>
  expectAgreement({
    code: formOf(php`'field' => ['required' => false, 'validators' => [new Validator\IsInstanceOf(DateTime::class)]]`),
    accepted: [inField('')],
    refused: [inField('2030-01-01'), inField(['a'])],
  }));

it("leaves a date's parts to a subclass that joins them in its own way", () =>
  expectAgreement({
    code: formOf(php`'field' => [
      'filters' => [new class extends Filter\MonthSelect { protected $format = '%1$s/%2$s'; }],
      'validators' => [new Validator\Regex('~/~')],
    ]`),
    accepted: [inField({ year: '2030', month: '01' })],
    serverOnly: ['field'],
  }));

describe('behind a filter that makes a float', () => {
  it.for([
    [php`new Filter\ToFloat()`, 'integer', ['0', '1'], []],
    [php`new Filter\ToFloat()`, 'float', ['1'], ['0', 0]],
    [php`new I18n\Filter\NumberParse('en')`, 'integer', ['0'], []],
    [php`new I18n\Filter\NumberParse('en')`, 'float', [0], []],
    [
      php`new I18n\Filter\NumberParse('en', NumberFormatter::DECIMAL, NumberFormatter::TYPE_INT32)`,
      'integer',
      [],
      ['0'],
    ],
    [php`new Filter\ToFloat(), new Filter\ToInt()`, 'integer', ['1'], ['0.5']],
  ])('agrees on a zero after %s, where an %s is empty', ([chain, type, accepted, refused]) =>
    expectAgreement({
      code: formOf(php`'field' => ['filters' => [${chain}], 'validators' => [new Validator\NotEmpty('${type}')]]`),
      accepted: accepted.map(inField),
      refused: refused.map(inField),
    }),
  );

  it.for([
    php`Filter\ToNull('integer')`,
    php`Filter\ToNull('float')`,
    php`Filter\Boolean('integer', false)`,
    php`Filter\Boolean('float', false)`,
  ])('agrees on the values of %s', (rule) =>
    expectAgreement({
      code: formOf(php`'field' => ['continue_if_empty' => true, 'filters' => [new Filter\ToFloat(), new ${rule}]]`),
      accepted: ['0', '1', '2'].map(inField),
    }),
  );

  it('leaves the Digits filter, which keeps the sign of an int only', () =>
    expectAgreement({
      code: formOf(php`'field' => [
        'filters' => [new Filter\ToFloat(), new Filter\Digits()],
        'validators' => [new Validator\Digits()],
      ]`),
      accepted: [inField('-3')],
      serverOnly: ['field'],
    }));
});

it.for([
  [php`I18n\Filter\NumberParse('en')`, php`I18n\Validator\IsFloat()`, '∞', 'NaN'],
  [php`I18n\Filter\NumberParse('en')`, php`Validator\GreaterThan(1)`, '1e999x', '2\t0'],
])('refuses nothing that %s lets through to %s', ([filter, validator, ...values]) => {
  const code = formOf(`'field' => ['filters' => [new ${filter}], 'validators' => [new ${validator}]]`);
  // JSON can't carry these values, so Laminas is asked only for its verdicts.
  const [spec, verdicts] = runPhp(`$build = (function () { ${code} })();
    $isValid = fn ($value) => $build()->setData(['field' => $value])->isValid();
    return [(new FormExporter())->export($build()), array_map($isValid, json_decode('${JSON.stringify(values)}'))];`);
  const form = createForm(spec, { rules: allRules });
  expect(verdicts).toEqual([true, true]);
  expect(values.map((value) => form.validate(inField(value)).valid)).toEqual(verdicts);
});

it.for([
  php`I18n\Filter\Alnum()`,
  php`Filter\StripNewlines()`,
  php`Filter\PregReplace(['pattern' => '/x/'])`,
  php`Filter\Word\DashToUnderscore()`,
  php`Filter\Word\CamelCaseToDash()`,
])('takes an array inside a list for a word behind %s, as PHP does', (filter) => {
  const code = formOf(php`'field' => [
    'filters' => [new ${filter}],
    'validators' => [new Validator\Explode(['validator' => new Validator\StringLength(['max' => 5])])],
  ]`);
  return expectAgreement({ code, accepted: [inField(['a', ['b']])], refused: [inField(['a', 'longer'])] });
});

it('only advises behind DateTimeFormatter, which reads more dates on the server', async () => {
  const { form } = await expectAgreement({
    code: formOf(php`'field' => [
      'filters' => [new Filter\DateTimeFormatter(['format' => 'Y-m-d'])],
      'validators' => [new Validator\Date(), new Validator\GreaterThan('2030-01-01')],
    ]`),
    accepted: ['second friday of June 2031', '9 III 2031'].map(inField),
    refused: ['', '9 March 2020'].map(inField),
    serverOnly: ['field'],
  });
  expect(form.validate(inField('')).issues).toMatchObject([{ code: 'isEmpty' }]);
  expect(form.validate(inField('9 March 2020')).advice).toMatchObject([{ code: 'notGreaterThan' }]);
});

it("leaves a DateStep that can't read its own base", () =>
  expectAgreement({
    code: formOf(php`'field' => ['required' => false, 'validators' => [new Validator\DateStep()]]`),
    accepted: [inField('')],
    serverOnly: ['field'],
  }));
