import { expect, test } from 'vitest';
import {
  callback,
  digits,
  explode,
  type Issues,
  isImage,
  notEmpty,
  type Rule,
  stringLength,
  validate,
  validatorChain,
} from 'xnode-sdk/validators';
import { z } from 'zod';

const codes = (issues: Issues) => issues.map(({ code }) => code);
const refuse = (code: string) => () => [{ code, message: code }];

test('a chain runs the highest priority first, and ties in order', () => {
  const chain = validatorChain([
    refuse('a'),
    { validator: refuse('b'), priority: 0 },
    refuse('c'),
    { validator: refuse('d'), priority: 2 },
  ]);
  expect(codes(chain(''))).toEqual(['d', 'a', 'c', 'b']);
});

test('a chain breaks only when the marked rule fails', () => {
  const chain = validatorChain([
    { validator: notEmpty(), breakChainOnFailure: true },
    stringLength({ min: 2 }),
    digits(),
  ]);
  expect(codes(chain(''))).toEqual(['isEmpty']);
  expect(codes(chain('a'))).toEqual(['stringLengthTooShort', 'notDigits']);
  expect(chain('12')).toEqual([]);
});

test('a chain can be given as a spec', () => {
  const validators = [
    { name: 'Digits' },
    { name: 'StringLength', options: { min: 2 }, priority: '5', break_chain_on_failure: true },
  ];
  expect(validate('ValidatorChain', 'a', { validators })).toMatchObject([{ code: 'stringLengthTooShort' }]);
});

test('a chain waits for a slow rule, runs it once, and keeps the order', async () => {
  let calls = 0;
  const slow: Rule = async (value) => (++calls && value === 'bad' ? refuse('slow')() : []);
  const chain = validatorChain([refuse('a'), { validator: slow, breakChainOnFailure: true }, refuse('c')]);
  expect(codes(await chain('good'))).toEqual(['a', 'c']);
  expect(codes(await chain('bad'))).toEqual(['a', 'slow']);
  expect(calls).toBe(2);
});

test('a rule in a chain sees the context', () => {
  const chain = validatorChain([(value, context) => (value === context?.other ? [] : refuse('differs')())]);
  expect(chain(1, { other: 1 })).toEqual([]);
});

test('a rule that answers false is an error, and not a pass', () => {
  expect(() => validatorChain([(() => false) as never])('')).toThrow('callback()');
});

test('any Standard Schema can stand in a chain', async () => {
  const chain = validatorChain([z.string().min(2, 'Short'), z.string().refine(async () => false, 'Taken')]);
  expect((await chain('a')).map(({ message }) => message)).toEqual(['Short', 'Taken']);
});

test('a validator is a Standard Schema, which answers at once unless it reads a file', async () => {
  const standard = digits()['~standard'];
  expect(standard).toMatchObject({ version: 1, vendor: 'xnode-sdk' });
  expect(standard.validate('1')).toEqual({ value: '1' });
  expect(standard.validate('a')).toEqual({ issues: [{ code: 'notDigits', message: 'Use digits only.' }] });
  await expect(isImage()['~standard'].validate('a')).resolves.toMatchObject({
    issues: [{ code: 'fileIsImageNotReadable' }],
  });
});

test('explode splits as it is told, and reports each code once', () => {
  expect(codes(explode({ validator: digits(), valueDelimiter: ';' })('a;;b'))).toEqual([
    'notDigits',
    'digitsStringEmpty',
  ]);
  expect(codes(explode({ validator: digits(), breakOnFirstFailure: true })('a,'))).toEqual(['notDigits']);
  expect(codes(explode({ validator: digits(), valueDelimiter: null })('1,2'))).toEqual(['notDigits']);
  expect(explode({ validator: digits() })(12)).toEqual([]);
});

test('explode waits for a rule that does', async () => {
  const rule = explode({ validator: callback({ callback: async (part) => part === 'a' }) });
  expect(await rule('a,a')).toEqual([]);
  expect(codes(await rule('a,b'))).toEqual(['callbackValue']);
});

test('a callback gets the context and its extra arguments', () => {
  const rule = callback({
    callback: (value, context, extra) => value === context?.a && extra === 2,
    callbackOptions: [2],
  });
  expect(rule(1, { a: 1 })).toEqual([]);
  expect(codes(rule(1, { a: 3 }))).toEqual(['callbackValue']);
});

test('a callback that throws or rejects gives an issue, unless told to let the error through', async () => {
  const broken = (): boolean => JSON.parse('{');
  expect(codes(callback({ callback: broken })(''))).toEqual(['callbackInvalid']);
  expect(codes(await callback({ callback: async () => broken() })(''))).toEqual(['callbackInvalid']);
  expect(() => callback({ callback: broken, throwExceptions: true })('')).toThrow(SyntaxError);
});
