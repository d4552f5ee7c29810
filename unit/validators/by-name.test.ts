import { expect, test } from 'vitest';
import { createValidator, validate } from 'xnode-sdk/validators';
import { commonRules } from '../../lib/forms/common-rules.generated.js';
import { allValidators } from '../../lib/validators/all-validators.js';
import { findValidator } from '../../lib/validators/find-validator.js';

test.each([
  ['stringlength', 'stringLengthInvalid'],
  ['STRINGLENGTH', 'stringLengthInvalid'],
  ['Laminas\\Validator\\StringLength', 'stringLengthInvalid'],
  ['\\Zend\\Validator\\StringLength', 'stringLengthInvalid'],
  ['Zend_Validate_StringLength', 'stringLengthInvalid'],
  ['Laminas\\I18n\\Validator\\IsInt', 'intInvalid'],
  ['Zend_Validate_Float', 'floatInvalid'],
  ['Laminas\\Validator\\File\\Size', 'fileSizeNotFound'],
  ['fileSize', 'fileSizeNotFound'],
  ['fileFilesSize', 'fileFilesSizeNotReadable'],
  ['FilesSize', 'fileFilesSizeNotReadable'],
])('finds %s', (name, code) => {
  expect(validate(name, true)).toMatchObject([{ code }]);
});

test('reads options as PHP writes them', () => {
  expect(validate('Step', '3', { base_value: '1', step: '2' })).toEqual([]);
  expect(validate('Alpha', 'a b', { allow_white_space: 1 })).toEqual([]);
  expect(validate('StringLength', 'abc', { min: '2', max: null, messages: [] })).toEqual([]);
  expect(validate('Digits', '1', [])).toEqual([]);
  expect(validate('Ip', '::1', { allow_ipv6: false })).toHaveLength(1);
});

test.each(['Nope', 'constructor', '__proto__', ''])('an unknown name such as "%s" throws', (name) => {
  expect(() => validate(name, '')).toThrow(`no validator named "${name}"`);
});

test.each<[string, object | undefined, string]>([
  ['StringLength', { min: 'three' }, 'min'],
  ['StringLength', { min: 3, max: 2 }, 'max'],
  ['StringLength', { encoding: 'SJIS' }, 'encoding'],
  ['StringLength', { message: 1 }, 'message'],
  ['StringLength', { messages: 'Too short' }, 'messages'],
  ['NotEmpty', { type: 'blank' }, 'type'],
  ['NotEmpty', { type: 4096 }, 'type'],
  ['Regex', undefined, 'pattern'],
  ['Regex', { pattern: '/(/' }, 'pattern'],
  ['Between', { min: 1 }, 'max'],
  ['Between', { min: 1, max: 'z' }, 'min'],
  ['Between', { min: 1, max: 2, inclusive: 'false' }, 'inclusive'],
  ['GreaterThan', {}, 'min'],
  ['LessThan', { max: [] }, 'max'],
  ['NumberComparison', {}, 'min'],
  ['NumberComparison', { min: 2, max: 1 }, 'max'],
  ['Step', { step: 0 }, 'step'],
  ['IsInt', { locale: 'xx_YY' }, 'locale'],
  ['InArray', {}, 'haystack'],
  ['InArray', { haystack: [], strict: 2 }, 'strict'],
  ['Explode', {}, 'validator'],
  ['Explode', { validator: { name: 'Nope' } }, 'validator'],
  ['Explode', { validator: { name: 'Digits' }, valueDelimiter: '' }, 'valueDelimiter'],
  ['IsCountable', { count: 1, min: 1 }, 'count'],
  ['IsJsonString', { maxDepth: 0 }, 'maxDepth'],
  ['Callback', { callback: 'is_numeric' }, 'callback'],
  ['DateStep', { step: '1 day' }, 'step'],
  ['DateStep', { step: 'P0D' }, 'step'],
  ['DateStep', { step: { from_string: true, date_string: '1 day' } }, 'step'],
  ['DateStep', { baseValue: 'soon' }, 'baseValue'],
  ['DateComparison', { max: '31.12.2024' }, 'max'],
  ['Timezone', { type: 4 }, 'type'],
  ['EmailAddress', { use_mx_check: true }, 'useMxCheck'],
  ['EmailAddress', { hostnameValidator: {} }, 'hostnameValidator'],
  ['Hostname', { allow: 16 }, 'allow'],
  ['Ip', { allowipv4: false, allowipv6: false }, 'allowipv4'],
  ['Uri', { uriHandler: 'Laminas\\Uri\\Mailto' }, 'uriHandler'],
  ['CreditCard', { type: 'Vista' }, 'type'],
  ['CreditCard', { service: 'App\\Gateway::check' }, 'service'],
  ['Iban', { country_code: 'US' }, 'countryCode'],
  ['Isbn', { separator: '.' }, 'separator'],
  ['Size', { max: '2M' }, 'max'],
  ['Extension', {}, 'extension'],
  ['MimeType', { mimeType: 'image', magicFile: '/etc/magic' }, 'magicFile'],
  ['ImageSize', { minWidth: 2, maxWidth: 1 }, 'maxWidth'],
  ['ValidatorChain', { validators: ['Digits'] }, 'validator'],
])('%s with %j throws when it is made, and names %s', (name, options, option) => {
  expect(() => createValidator(name, options)).toThrow(option === 'pattern' ? /pattern/ : `option "${option}"`);
});

test('an owner that takes server-only options is told of them, and the rest of the rule runs', () => {
  const told: string[] = [];
  const rule = findValidator(
    allValidators,
    'EmailAddress',
    { useMxCheck: true },
    { onServerOnly: (option) => told.push(option) },
  );
  expect(told).toEqual(['useMxCheck']);
  expect(rule?.('plain')).toMatchObject([{ code: 'emailAddressInvalidFormat' }]);
});

test('a chain by name finds break_chain_on_failure on a link or among its options', () => {
  const issues = (link: object) => validate('ValidatorChain', '', { validators: [link, { name: 'Digits' }] });
  expect(issues({ name: 'NotEmpty' })).toHaveLength(2);
  expect(issues({ name: 'NotEmpty', break_chain_on_failure: true })).toHaveLength(1);
  expect(issues({ name: 'NotEmpty', options: { break_chain_on_failure: true } })).toHaveLength(1);
});

test('a small table knows only its own rules', () => {
  expect(findValidator(commonRules.validators, 'Iban')).toBeUndefined();
  expect(() => findValidator(commonRules.validators, 'Explode', { validator: { name: 'Iban' } })).toThrow('"Iban"');
});
