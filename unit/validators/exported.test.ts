import { expect, test } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';

// The expected results are what Laminas gives. e2e/interop/validators compares many more with the real thing.

function issuesOf(name: string, options: object, x: unknown, exported = true) {
  const input = { required: true, continue_if_empty: true, validators: [{ name, options }] };
  const spec = { ...(exported && { exported: 1 }), input_filter: { x: input } };
  return createForm(spec, { rules: allRules })
    .validateAsync({ x })
    .then(({ issues }) => issues);
}

const file = (content: string | Uint8Array, name = 'a.txt') => new File([content], name);

test.each([
  ['InArray', { haystack: [] }, 'notInArray', '<b>%value%</b>', "<i>'$&", "<b><i>'$&</b>"],
  ['InArray', { haystack: [] }, 'notInArray', '%value%', true, '1'],
  [
    'InArray',
    { haystack: [] },
    'notInArray',
    '%value%',
    { 0: "it's", b: [1, null] },
    "array (\n  0 => 'it\\'s',\n  'b' => \n  array (\n    0 => 1,\n    1 => NULL,\n  ),\n)",
  ],
  ['StringLength', { min: 9, valueObscured: true }, 'stringLengthTooShort', '%value% %length%', 'päss', '***** 4'],
  ['StringLength', { min: 9, messageLength: 8 }, 'stringLengthTooShort', '%value% is short', 'passä', 'pass...'],
  ['StringLength', {}, 'stringLengthInvalid', '[%value%] %length%', 5, '[] 0'],
  ['Uri', {}, 'notUri', '[%value%]', 'http://a b', '[]'],
  ['Hostname', {}, 'hostnameUnknownTld', '%tld%', 'example.nope', 'NOPE'],
  ['EmailAddress', {}, 'emailAddressInvalidHostname', '%localPart% %hostname%', 'x@Müller.de0', 'x xn--mller-kva.de0'],
  ['Iban', {}, 'ibanNotSupported', '%value%', 'us12 3456', 'US'],
  ['IsArray', {}, 'NotArray', '%type%', 1.5, 'float'],
  ['File\\Size', { max: 1024 }, 'fileSizeTooBig', '%value% %size%', file('x'.repeat(1537)), 'a.txt 1.5kB'],
])('%s %j fills in the server’s %s as Laminas does', async (name, options, code, template, value, message) => {
  expect(await issuesOf(name, { ...options, messages: { [code]: template } }, value)).toMatchObject([
    { code, message },
  ]);
});

test.each([
  ['Alnum', {}, '+49301234'],
  ['Step', { step: 1 }, '0.00001'],
  ['DateStep', { format: '!Y-m-d', baseValue: '2024-07-01', step: 'P1M' }, '2023-10-31'],
  ['Hostname', {}, 'a©b.com'],
  ['File\\Extension', { extension: 'png' }, file('a', 'xpng')],
  ['File\\MimeType', { mimeType: 'application/x-sqlite3' }, file('SQLite format 3\0')],
])('%s %j leaves a doubtful value to the server only in an exported form', async (name, options, value) => {
  expect(await issuesOf(name, options, value)).toEqual([]);
  expect(await issuesOf(name, options, value, false)).toHaveLength(1);
});

test('an exported list of image types refuses a text file', async () => {
  const mimeType = ['image/png', 'application/cdf', 'image/x-xpmi'];
  expect(await issuesOf('File\\IsImage', { mimeType }, file('one two'))).toMatchObject([
    { code: 'fileIsImageFalseType' },
  ]);
});

test('PhoneNumber uses the patterns that the spec carries', async () => {
  const patterns = {
    national: { general: '/^[2-9]\\d{9}$/', emergency: '/^911$/' },
    possible: { general: '/^\\d{7}$/' },
  };
  const accepted = async (options: object) => {
    const numbers = ['2025550123', '+12025550123', '0012025550123', '12025550123', '202 555 0123', '911', '5550123'];
    const results = numbers.map((number) => issuesOf('PhoneNumber', { code: '1', patterns, ...options }, number));
    return (await Promise.all(results)).map((issues) => Number(!issues.length)).join('');
  };
  expect(await accepted({})).toBe('1111000');
  expect(await accepted({ allowPossible: true })).toBe('1111001');
  expect(await accepted({ allowedTypes: ['emergency'] })).toBe('0000010');
});
