import { describe, expect, test, vi } from 'vitest';
import { createClient, defineService, describeContract } from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import * as latest from 'zod';
import * as mini from 'zod/mini';
import * as oldest from 'zod-4.1';
import { host } from '../support/services.js';

function connect(action, result?) {
  const contract = defineService({ name: 'example', version: '1.0', actions: { foo: action } });
  const handler = vi.fn(result);
  const fetch = vi.fn(new XNode().register(contract, { foo: handler }).process);
  const { foo } = createClient(contract, { host, fetch });
  return { contract, fetch, foo, handler, received: (values) => foo(values).then(() => handler.mock.lastCall[0]) };
}

const failure = (call) =>
  call.then(
    () => expect.unreachable('The call passed.'),
    (error) => error,
  );

describe.each([
  ['latest', latest],
  ['4.1', oldest],
])('with zod %s', (_, z) => {
  describe('an object schema as the arguments', () => {
    const stay = z
      .object({ from: z.date(), to: z.date(), guests: z.int().default(1), child: z.int().optional() })
      .refine(({ from, to }) => from < to, { path: ['to'], message: 'Must be later.' })
      .refine(({ guests, child }) => guests < 3 || child, { path: ['child'], message: 'Name a child.' })
      .refine(({ guests }) => guests !== 2, 'No pairs.');
    const dates = { from: new Date(0), to: new Date(1) };

    test.each([
      [{ from: dates.to, to: dates.from }, 107, [['to', 'Must be later.']]],
      [{ ...dates, guests: 3 }, 107, [['child', 'Name a child.']]],
      [{ ...dates, guests: 2 }, 107, [['', 'No pairs.']]],
      [{ ...dates, pets: 1 }, 107, [['pets', 'The action takes no such argument.']]],
      [{ from: dates.from }, 106, [['to', 'This argument is required.']]],
    ])('refuses %j in the client and in the node', async (values, code, issues) => {
      const { foo, handler } = connect({ arguments: stay });
      for (const checkArguments of [true, false]) {
        const error = await failure(foo(values, { checkArguments }));
        expect([error.kind, error.code]).toEqual([checkArguments ? 'request' : 'action', code]);
        expect(error.issues.map(({ name, message }) => [name, message])).toEqual(issues);
      }
      expect(handler).not.toHaveBeenCalled();
    });

    test('gives the handler its output, and the schema mode its arguments', async () => {
      const { received, contract } = connect({ arguments: stay.transform((values) => ({ ...values, checked: true })) });
      expect(await received(dates)).toEqual({ ...dates, guests: 1, checked: true });
      expect(describeContract(contract).actions[0].arguments).toEqual([
        { name: 'from', type: 9, required: true },
        { name: 'to', type: 9, required: true },
        { name: 'guests', type: 2, required: false, default: '1' },
        { name: 'child', type: 2, required: false },
      ]);
    });

    test('takes further arguments when it has a catchall', async () => {
      const { received } = connect({ arguments: z.object({}).catchall(z.date()) });
      expect(await received(dates)).toEqual(dates);
    });

    test('keeps its rule when an argument is large', async () => {
      const rules = z.object({ ids: z.array(z.int()) }).refine(({ ids }) => ids.length < 3000, 'Too many.');
      const call = connect({ arguments: rules }).foo({ ids: Array(3000).fill(1) }, { checkArguments: false });
      expect((await failure(call)).message).toContain('Too many.');
    });
  });

  const fromHex = (value) => (typeof value === 'string' ? Uint8Array.from(Buffer.from(value, 'hex')) : value);
  describe.each([
    ['a coerced number', z.coerce.number(), '1.5'],
    ['a coerced null', z.coerce.number(), null],
    ['a date coerced to a number', z.coerce.number(), new Date(5)],
    ['a coerced string', z.coerce.string(), 12],
    ['a coerced boolean', z.coerce.boolean(), 'no'],
    ['a coerced bigint', z.coerce.bigint(), '9223372036854775807'],
    ['a coerced date', z.coerce.date(), '2024-02-29'],
    ['a coerced timestamp', z.coerce.date(), 5000],
    ['a coerced number that is then doubled', z.coerce.number().transform((number) => number * 2), '4'],
    ['a list split from text', z.preprocess((text) => text.split(','), z.array(z.string())), 'a,b'],
    ['a list from a set', z.preprocess((items) => [...items], z.array(z.int())), new Set([1, 2])],
    ['a date from trimmed text', z.preprocess((text) => new Date(text.trim()), z.date()), '2024-02-29T23:05:09Z'],
    ['bytes from hex', z.preprocess(fromHex, z.instanceof(Uint8Array)), 'beef'],
    ['bytes that hex would also give', z.preprocess(fromHex, z.instanceof(Uint8Array)), Uint8Array.of(1, 2, 3)],
    ['a number that is preprocessed once', z.preprocess((number) => number + 1, z.int()), 1],
    ['a fallback for text', z.int().catch(7), 'many'],
    ['a fallback for NaN', z.int().catch(7), Number.NaN],
    ['a fallback for nothing', z.int().catch(7), undefined],
  ])('the handler gets what zod gives for %s', (_, schema, value) => {
    test('as an argument', async () => {
      expect(await connect({ arguments: { value: schema } }).received({ value })).toEqual({
        value: schema.parse(value),
      });
    });

    test('inside JSON', async () => {
      const { box } = await connect({ arguments: { box: z.object({ value: schema }) } }).received({ box: { value } });
      expect(box).toEqual({ value: schema.parse(value) });
    });
  });

  test('a coerced value travels as the declared type, for a node in another language', async () => {
    const { foo, fetch } = connect({ arguments: { count: z.coerce.number().int() } });
    await foo({ count: '12' });
    expect(fetch.mock.lastCall[0].headers.get('arguments')).toBe('count;2');
    expect((await failure(foo({ count: 'many' }))).kind).toBe('request');
  });

  test('an argument with a fallback is not required', () => {
    const { contract } = connect({ arguments: { value: z.int().catch(7) } });
    expect(describeContract(contract).actions[0].arguments[0].required).toBe(false);
  });

  describe('z.file()', () => {
    const file = new File([Uint8Array.of(0, 255)], 'Zoë.png', { type: 'image/png' });
    const contents = async (each) => [each.name, each.type, [...new Uint8Array(await each.arrayBuffer())]];

    test('travels both ways, alone or nested', async () => {
      const shape = { cover: z.file(), pages: z.array(z.object({ scan: z.instanceof(File) })) };
      const { foo } = connect({ arguments: shape, returns: z.object(shape) }, (values) => values);
      const { cover, pages } = await foo({ cover: file, pages: [{ scan: file }] });
      expect([await contents(cover), await contents(pages[0].scan)]).toEqual(Array(2).fill(await contents(file)));
    });

    test.each([
      [z.file().max(1), file, 'too_big'],
      [z.file().mime('text/plain'), file, 'invalid_value'],
      [z.file(), { name: 'a', type: '', base64: '%' }, 'invalid_type'],
    ])('is checked in the node: %#', async (schema, cover, code) => {
      const error = await failure(connect({ arguments: { cover: schema } }).foo({ cover }, { checkArguments: false }));
      expect(error).toMatchObject({ kind: 'action', issues: [{ name: 'cover', code }] });
    });

    test('is limited to 1,000 in a call', async () => {
      const { foo } = connect({ arguments: z.object({ files: z.array(z.file()) }) });
      expect(await foo({ files: Array(1000).fill(file) })).toBeNull();
      expect((await failure(foo({ files: Array(1001).fill(file) }))).message).toContain('more than 1000 files');
    });
  });
});

test.each([latest, mini])('exactOptional may be left out, and is checked when given: %#', async (z) => {
  const shape = { page: z.exactOptional(z.int()) };
  for (const rules of [shape, z.object(shape)]) {
    const { received, foo } = connect({ arguments: rules });
    expect([await received({}), await received({ page: 2 })]).toStrictEqual([{}, { page: 2 }]);
    expect((await failure(foo({ page: 'two' }))).code).toBe(107);
  }
});

test('data that contains itself is refused by name', async () => {
  const box = {};
  box.self = box;
  const error = await failure(connect({ arguments: { box: mini.looseObject({}) } }).foo({ box }));
  expect(error.message).toContain('box: Expected data that does not contain itself.');
});
