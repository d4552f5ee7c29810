import { describe, expect, test, vi } from 'vitest';
import { createClient, defineService } from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import * as classic from 'zod';
import * as mini from 'zod/mini';
import { host } from '../support/services.js';

const service = (action) => defineService({ name: 'example', version: '1.0', actions: { foo: action } });

/** What a handler gets when `value` is sent inside JSON. */
async function received(z, schema, value) {
  const contract = service({ arguments: { box: z.object({ value: schema }) } });
  const foo = vi.fn();
  await createClient(contract, { host, fetch: new XNode().register(contract, { foo }).process }).foo({
    box: { value },
  });
  return foo.mock.calls[0][0].box.value;
}

describe.each([
  ['classic', classic],
  ['mini', mini],
])('inside JSON, with zod %s', (_, z) => {
  const at = new Date(5000);
  const text = '2024-02-29T23:05:09Z';
  const small = z.instanceof(Uint8Array).check(z.refine((bytes) => bytes.length < 9));
  const tree = z.object({
    at: z.date(),
    get children() {
      return z.array(tree);
    },
  });
  const tagged = [
    z.object({ tag: z.literal(1), a: z.date(), b: z.string() }),
    z.object({ tag: z.literal(2), a: z.string(), b: z.date() }),
  ];

  test.each([
    ['refined bytes', small, Uint8Array.of(1)],
    ['a date with a fallback', z.catch(z.date(), new Date(0)), at],
    [
      'a preprocessed date',
      z.pipe(
        z.transform((input) => input),
        z.date(),
      ),
      at,
    ],
    ['a date under an asynchronous rule', z.union([z.int(), z.date().check(z.refine(async () => true))]), at],
    ['a union whose members differ on a key', z.union(tagged), { tag: 2, a: text, b: at }],
    ['a discriminated union', z.discriminatedUnion('tag', tagged), { tag: 1, a: at, b: text }],
    ['a number where a bigint would also do', z.array(z.union([z.bigint(), z.int()])), [5, 2n ** 60n]],
    ['a tuple', z.tuple([z.string(), z.date()], z.bigint()), [text, at, 1n, 2n]],
    ['a record', z.record(z.string(), z.nullable(z.date())), { a: at, b: null }],
    ['an intersection', z.intersection(z.object({ at: z.date() }), z.object({ id: z.bigint() })), { at, id: 1n }],
    ['a recursive schema', tree, { at, children: [{ at, children: [] }] }],
  ])('%s arrives as it was sent', async (_, schema, value) => {
    expect(await received(z, schema, value)).toEqual(value);
  });

  test('refined bytes are an argument of their own too', () => {
    expect(() => service({ arguments: { a: z.optional(small) } })).not.toThrow();
  });

  test("PHP's empty list is an object where one is expected", async () => {
    const contract = service({ returns: z.object({ a: z.record(z.string(), z.int()), b: z.array(z.int()) }) });
    const fetch = () => new Response('{"a":[],"b":[]}', { headers: { Return: '6' } });
    expect(await createClient(contract, { host, fetch }).foo()).toStrictEqual({ a: {}, b: [] });
  });
});
