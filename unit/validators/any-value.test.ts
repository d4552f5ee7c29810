import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createValidator, imageSize, mimeType } from 'xnode-sdk/validators';
import { german } from 'xnode-sdk/validators/de';
import { everyRule, leftOut } from './every-rule.js';
import { samples } from './sample-files.js';

const validators = everyRule.map(([name, options]) => createValidator(name, { ...options, translator: german }));

const pieces = [...'019afxXeETWZ-+.,:/@[]{}"\\%°\' \n\0é😀\ud800', '2024', 'xn--', '.com', 'http://', '__proto__'];
const anyValue = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces) }),
  fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  }),
  fc.double(),
  fc.uint8Array().map((content) => new File([content], 'a.png')),
  fc.constantFrom(Symbol('s'), () => 1, new Date(Number.NaN), 2 ** 62, { toString: 1, size: 1, length: 1 }),
);

test('these tests cover every rule', () => {
  expect(leftOut).toEqual([]);
});

test('no value makes a rule throw, and every issue is plain, filled in and German', async () => {
  const germanStarts = Object.values(german).map((text) => text.split('%')[0] as string);
  const codes = new Set();
  const property = fc.asyncProperty(anyValue, anyValue, async (value, other) => {
    for (const validator of validators) {
      for (const { code, message, ...rest } of await validator(value, { password: other, user: other })) {
        codes.add(code);
        const isGerman = code in german && germanStarts.some((start) => message.startsWith(start));
        if (!isGerman || /%\w+%/.test(message) || Object.keys(rest).length) throw new Error(`${code}: ${message}`);
      }
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 400 });
  expect(codes.size).toBeGreaterThan(80);
});

test('a damaged file gives an issue about its content, and never a failure to read it', async () => {
  const rules = [mimeType({ mimeType: 'image' }), imageSize()];
  const damage = fc.array(fc.tuple(fc.nat(60), fc.constantFrom(0, 1, 127, 255)), { maxLength: 4 });
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    damage,
    fc.nat(200),
    async ([, content], changes, length) => {
      const damaged = Uint8Array.from(content.subarray(0, length));
      for (const [index, byte] of changes) damaged[index] = byte;
      for (const rule of rules)
        expect(JSON.stringify(await rule(new File([damaged], 'a')))).not.toContain('NotReadable');
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 1000 });
});

const megabyte = (unit: string) => unit.repeat(2 ** 20 / unit.length);
// The recorded patterns are a user's, and only ours are promised not to backtrack.
const ours = everyRule
  .filter(([name]) => name !== 'Regex')
  .map(([name, options]) => [name, createValidator(name, options)]);

test.each([
  ['letters', `${megabyte('a')}!`],
  ['digits', `${megabyte('1')}x`],
  ['spaces', `${megabyte(' ')}x`],
  ['dotted labels', `a@${megabyte('a.')}!`],
  ['a long local part', `"${megabyte('\\a')}@example.com`],
  ['a long host', `http://${megabyte('a:')}^`],
  ['colons', megabyte('1:')],
  ['brackets', megabyte('[')],
  ['commas', megabyte('1,')],
  ['degrees', `1,${megabyte('1°')}N`],
  ['combining marks', `a${megabyte('\u0301')}`],
  ['flags', megabyte('🇩🇪')],
  ['punycode', `xn--${megabyte('a')}.com`],
])('every rule answers a megabyte of %s', async (_, text) => {
  for (const [name, validator] of ours) {
    const issues = await validator(text);
    if (/^(Uuid|Iban|Isbn|Ip|Hostname|CreditCard|Date|Timezone)/.test(name)) expect(issues, name).toHaveLength(1);
    else expect(issues.length, name).toBeLessThan(3);
  }
});

test.each([
  ['padding after a JPEG marker', new Uint8Array(2 ** 20).fill(0xff).fill(0xd8, 1, 2)],
  ['quotes', megabyte('"a,')],
  ['brackets', megabyte('[')],
  ['XML declarations', megabyte('<?xml ')],
])('a file of a megabyte of %s is no measurable PNG', async (_, content) => {
  const file = new File([content], 'a.png');
  expect(await mimeType({ mimeType: 'image/png' })(file)).toMatchObject([{ code: 'fileMimeTypeFalse' }]);
  expect(await imageSize()(file)).toMatchObject([{ code: 'fileImageSizeNotDetected' }]);
});
