import { expect, test, vi } from 'vitest';
import { between, emailAddress, notEmpty, stringLength, validate } from 'xnode-sdk/validators';
import { german } from 'xnode-sdk/validators/de';

test('an issue is a plain code and message', () => {
  expect(stringLength({ min: 3 })('ab')).toStrictEqual([
    { code: 'stringLengthTooShort', message: 'Use 3 or more characters.' },
  ]);
});

test('messages replaces the text by code, and message replaces the rest', () => {
  const rule = stringLength({
    min: 2,
    max: 3,
    message: 'No.',
    messages: { stringLengthTooLong: '%value%: %length% > %max%' },
  });
  expect(rule('a')[0]?.message).toBe('No.');
  expect(rule('äö日本語です')[0]?.message).toBe('äö日本語です: 7 > 3');
});

test('a value is never read as a placeholder or a replacement pattern', () => {
  const rule = between({ min: 1, max: 2, message: '%value% %unknown% %constructor% 5% %min%' });
  expect(rule('%max% $&')[0]?.message).toBe('%max% $& %unknown% %constructor% 5% 1');
});

test('an obscured value shows as asterisks', () => {
  expect(validate('StringLength', 'secret', { min: 8, message: '%value%', value_obscured: true })[0]?.message).toBe(
    '******',
  );
});

test('a translator affects only the rule that it is given to', () => {
  expect(notEmpty({ translator: german })('')[0]?.message).toBe('Füllen Sie dieses Feld aus.');
  expect(notEmpty()('')[0]?.message).toBe('Fill in this field.');
  expect(notEmpty({ translator: {} })('')[0]?.message).toBe('Fill in this field.');
});

test('a translator function is asked each time, so that the language can change', () => {
  let text = 'un';
  const rule = notEmpty({ translator: () => text });
  expect(rule('')[0]?.message).toBe('un');
  text = 'deux';
  expect(rule('')[0]?.message).toBe('deux');
});

test('a custom message is translated by its text, and wins over the translation of its code', () => {
  expect(notEmpty({ message: 'Name?', translator: { 'Name?': 'Nom ?' } })('')[0]?.message).toBe('Nom ?');
  expect(notEmpty({ message: 'constructor', translator: german })('')[0]?.message).toBe('constructor');
});

test('a nested rule inherits the translator', () => {
  const issues = validate('Explode', '1,a', { validator: { name: 'Digits' }, translator: german });
  expect(issues).toEqual([{ code: 'notDigits', message: german.notDigits }]);
});

test('an email address reports whichever of its codes the user has worded', () => {
  const rule = emailAddress({ messages: { hostnameUnknownTld: 'No .%tld%', emailAddressDotAtom: 'No %localPart%' } });
  expect(rule('a@example.nope')).toEqual([{ code: 'hostnameUnknownTld', message: 'No .nope' }]);
  expect(rule('a b@example.com')).toEqual([{ code: 'emailAddressDotAtom', message: 'No a b' }]);
});

test('a translator that returns its argument leaves the English message', () => {
  expect(notEmpty({ translator: (key) => key })('')[0]?.message).toBe('Fill in this field.');
  expect(notEmpty({ translator: (key) => key, message: 'Name?' })('')[0]?.message).toBe('Name?');
});

test.each([
  ['StringLength', { max: 1 }, 'ab', 'Use at most 1 character.', 'Verwenden Sie höchstens 1 Zeichen.'],
  ['StringLength', { min: 2000 }, 'ab', 'Use 2,000 or more characters.', 'Verwenden Sie mindestens 2.000 Zeichen.'],
  ['Count', { min: 1 }, [], 'Choose at least 1 file.', 'Wählen Sie mindestens 1 Datei aus.'],
  ['GreaterThan', { min: '1000.5' }, '1', 'Enter a value above 1,000.5.', 'Geben Sie einen Wert über 1.000,5 ein.'],
  ['GreaterThan', { min: 1900 }, '1', 'Enter a value above 1900.', 'Geben Sie einen Wert über 1900 ein.'],
  ['LessThan', { max: 0.00001 }, '1', 'Enter a value below 0.00001.', 'Geben Sie einen Wert unter 0,00001 ein.'],
  [
    'DateComparison',
    { min: '2024-03-05' },
    '2024-01-01',
    'Choose March 5, 2024 or later.',
    'Wählen Sie frühestens den 5. März 2024.',
  ],
  [
    'Date',
    { format: '!j M y \\a\\t g:i A' },
    'x',
    'Enter a valid date or time, such as 31 Dec 25 at 02:30 PM.',
    'Geben Sie ein gültiges Datum oder eine gültige Uhrzeit ein, etwa 31 Dec 25 at 02:30 PM.',
  ],
  [
    'DateStep',
    { format: 'H:i', baseValue: '09:00', step: 'PT900S' },
    '09:01',
    'Choose a date or time in steps of 15 minutes from 09:00.',
    'Wählen Sie einen Zeitpunkt mit der Schrittweite 15 Minuten, gerechnet ab 09:00.',
  ],
])('%s with %j is worded as each language writes it', (name, options, value, english, inGerman) => {
  expect(validate(name, value, options)[0]?.message).toBe(english);
  expect(validate(name, value, { ...options, translator: german })[0]?.message).toBe(inGerman);
});

test.each(['Y-m-d', 'D, d M Y H:i:s O', 'l jS F y', 'Y-m-d\\TH:i:s.vP', 'Y z', 'U', '!d#m#Y|', 'g:i a'])(
  'the example for %s is a valid date in that format',
  (format) => {
    const example = validate('Date', 'x', { format, message: '%example%' })[0]?.message;
    expect(validate('Date', example, { format })).toEqual([]);
  },
);

test('a translator that names its language gets its plural forms', () => {
  const translator = {
    '@@locale': 'pl_PL',
    stringLengthTooShort: '%min% znaków',
    stringLengthTooShort_one: '%min% znak',
    stringLengthTooShort_few: '%min% znaki',
  };
  const texts = [1, 3, 5, 22].map((min) => stringLength({ min, translator })('')[0]?.message);
  expect(texts).toEqual(['1 znak', '3 znaki', '5 znaków', '22 znaki']);
});

test('numbers stay plain in a custom message, and in a translation of unknown language', () => {
  const options = { min: 1000.5, max: 20_000 };
  expect(between({ ...options, message: '%min%' })('1')[0]?.message).toBe('1000.5');
  expect(between({ ...options, translator: () => 'de %min% à %max%' })('1')[0]?.message).toBe('de 1000.5 à 20000');
});

test('a message that names the value is written afresh each time', () => {
  const rule = stringLength({ min: 5, message: '%length%' });
  expect(['a', 'ab'].map((text) => rule(text)[0]?.message)).toEqual(['1', '2']);
});

test('a length is counted as Intl.Segmenter counts it, without that', () => {
  const texts = ['क्षत्रिय हिंदी', 'น้ำที่ดี', '한국어'.normalize('NFD'), '👨🏽‍👩‍👧🇩🇪🇫🇷🇩', '🏴󠁧󠁢󠁳󠁣󠁴󠁿1️⃣', 'a\r\n\u0301', 'مَرْحَبًا'];
  texts.push(texts.join('').repeat(20));
  const expected = texts.map((text) => `${[...new Intl.Segmenter().segment(text)].length}`);
  vi.stubGlobal('Intl', Object.create(Intl, { Segmenter: { value: undefined } }));
  const rule = stringLength({ max: 0, message: '%length%' });
  const lengths = texts.map((text) => rule(text)[0]?.message);
  vi.unstubAllGlobals();
  expect(lengths).toEqual(expected);
});
