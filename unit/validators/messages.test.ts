import { expect, test, vi } from 'vitest';
import { between, createValidator, emailAddress, notEmpty, stringLength, validate } from 'xnode-sdk/validators';
import { german } from 'xnode-sdk/validators/de';
import { everyRule } from './every-rule.js';

const english = vi.hoisted(() => [] as [code: string, text: string][]);

vi.mock('../../lib/validators/reporter.js', async (load) => {
  const actual = await load<typeof import('../../lib/validators/reporter.js')>();
  const reporter: typeof actual.reporter = (defaults, ...rest) => {
    english.push(...Object.entries<string>(defaults));
    return actual.reporter(defaults, ...rest);
  };
  return { ...actual, reporter };
});

test('German has every code of every rule, with the same placeholders', () => {
  for (const [name, options] of everyRule) createValidator(name, options);
  const placeholders = (text?: string) => text && [...text.matchAll(/%\w+%/g)].join();
  const table: Record<string, string> = german;
  expect(new Set(english.map(([code]) => code)).size).toBeGreaterThan(120);
  expect(english.filter(([code, text]) => placeholders(table[code]) !== placeholders(text))).toEqual([]);
});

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
