import { expect, test, vi } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { digits, emailAddress, imageSize, ip, stringLength, validate } from 'xnode-sdk/validators';

const formWith = (name: string, options: object, rules: object = allRules) =>
  createForm({ input_filter: { x: { validators: [{ name, options }] } } }, { rules });

const watchConsole = () => vi.spyOn(console, 'warn').mockImplementation(() => {});
test('a form reports an unknown option with its likely spelling, and not on the console', () => {
  const warn = watchConsole();
  const form = formWith('StringLength', { mni: 3 });
  expect(form.warnings).toMatchObject([{ path: 'input_filter.x.validators[0].options.mni', suggestion: 'min' }]);
  expect(form.validate({ x: 'a' }).valid).toBe(true);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['Alpha', { allow_white_space: true }, 'a b', true, 'allowWhiteSpace'],
  ['Alpha', { allowwhitespace: true }, 'a b', true, undefined],
  ['StringLength', { Max: 1 }, 'ab', false, undefined],
  ['Iban', { allowNonSepa: false }, 'TR330006100519786457841326', false, 'allow_non_sepa'],
  ['Iban', { country_code: 'DE' }, 'TR330006100519786457841326', false, undefined],
  ['Ip', { allowIpv6: false }, '::1', false, 'allowipv6'],
  ['Explode', { validator: { name: 'Step', options: { step: 2, base_value: 1 } } }, '1,3', true, 'baseValue'],
])('%s honours %j, and warns only if Laminas would not', (name, options, x, valid, suggestion) => {
  const form = formWith(name, options);
  expect(form.validate({ x }).valid).toBe(valid);
  expect(form.warnings.map((warning) => warning.suggestion)).toEqual(suggestion ? [suggestion] : []);
});

test.each([
  ['Barcode', { useChecksum: false, adapter: 'Upca' }, 'useChecksum'],
  ['File\\Hash', { hash: '00', algorithm: 'md5' }, 'algorithm'],
  ['Timezone', { message: 'No.' }, 'message'],
])('%s with %j warns that Laminas loses %s', (name, options, option) => {
  expect(formWith(name, options).warnings).toMatchObject([{ path: `input_filter.x.validators[0].options.${option}` }]);
});

test('a factory and validate report an unknown option on the console', () => {
  const warn = watchConsole();
  stringLength({ mni: 3 } as never);
  validate('StringLength', '', { mni: 3 });
  const text = 'StringLength has no option "mni", and ignores it. Did you mean "min"?';
  expect(warn.mock.calls).toEqual([[text], [text]]);
});

test('options that are read give no console warning', () => {
  const warn = watchConsole();
  ip({ allowIpv6: false } as never);
  imageSize({ minwidth: 1 } as never);
  validate('Step', '1', { base_value: 1 });
  validate('Extension', '', ['png']);
  expect(warn).not.toHaveBeenCalled();
});

test('a table may hold our factories and the user’s own', () => {
  const twice = ({ validator }, { nested }) => {
    const rule = nested(validator);
    return (value) => [...rule(value), ...rule(value)];
  };
  const validators = { EmailAddress: emailAddress, Twice: twice, Numeral: digits };
  const email = formWith('EmailAddress', { use_mx_check: true }, { validators });
  expect(email.serverOnly).toEqual([{ name: 'x', rule: 'EmailAddress (useMxCheck)' }]);
  expect(email.validate({ x: 'a' }).valid).toBe(false);
  const own = formWith('Twice', { validator: { name: 'Numeral' } }, { validators });
  expect(own.validate({ x: 'a' }).issues).toHaveLength(2);
});

test('an entry of allRules can be called as a factory', () => {
  const rule = allRules.validators.Regex({ pattern: '/^a$/' });
  expect([rule('a').length, rule('b').length]).toEqual([0, 1]);
});
