import { describe, expect, test, vi } from 'vitest';
import { XSchema } from 'xnode-sdk';
import { createClient, defineService, describeContract, isException, lambda } from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import * as classic from 'zod';
import * as mini from 'zod/mini';
import { host } from '../support/services.js';

const service = (action) => defineService({ name: 'example', version: '1.0', actions: { foo: action } });

function connect(action, handler, options?) {
  const contract = service(action);
  const onError = vi.fn();
  const fetch = vi.fn(new XNode({ onError }).register(contract, { foo: handler }).process);
  return { contract, fetch, onError, foo: createClient(contract, { host, fetch, ...options }).foo };
}

describe.each([
  ['classic', classic],
  ['mini', mini],
])('with zod %s', (_, z) => {
  const example = { arguments: { value: z.int() }, returns: z.int(), exceptions: { 99: 'Too small', 107: 'Ours too' } };
  const times100 = ({ value }, { exception }) => (value > 10 ? value * 100 : Promise.reject(exception(99)));

  test('calls an action in one request, and XSchema can call it too', async () => {
    const { foo, fetch } = connect(example, times100);
    expect(await foo({ value: 33 })).toBe(3300);
    expect(fetch).toHaveBeenCalledOnce();
    expect(await (await XSchema.load(host, 'example', '1.*', { fetch })).foo({ value: 33 })).toBe(3300);
    expect(await XSchema.info(host, 'example', '1.*', { fetch })).toEqual({ service: 'example', version: '1.0' });
  });

  test("tells a declared exception from the protocol's", async () => {
    const { foo, contract } = connect(example, times100);
    const declared = await foo({ value: 5 }).catch((error) => error);
    const refused = await foo({ value: 'x' }, { checkArguments: false }).catch((error) => error);
    expect(declared.message).toBe('Too small');
    expect([undefined, 99, 107].map((code) => isException(declared, contract.actions.foo, code))).toEqual([
      true,
      true,
      false,
    ]);
    expect([refused.code, isException(refused, contract.actions.foo)]).toEqual([107, false]);
  });

  test('gives the same issues by path in the client and in the node', async () => {
    const lines = z.array(z.object({ quantity: z.int().check(z.gte(1)) }));
    const { foo, fetch } = connect({ arguments: { lines, note: z.string() } }, () => {});
    const values = { lines: [{ quantity: 1 }, { quantity: 0 }], extra: 1 };
    const own = await foo(values).catch((error) => error);
    expect(fetch).not.toHaveBeenCalled();
    expect(own).toMatchObject({ kind: 'request', code: 106 });
    expect(own.issues.map(({ name, path, code }) => [name, path, code])).toEqual([
      ['extra', ['extra'], 'unknown'],
      ['lines[1][quantity]', ['lines', 1, 'quantity'], 'too_small'],
      ['note', ['note'], 'missing'],
    ]);
    await expect(foo(values, { checkArguments: false })).rejects.toMatchObject({
      kind: 'action',
      code: 106,
      issues: own.issues,
    });
  });

  test.each([
    [z.null(), 0],
    [z.boolean(), 1],
    [z.number().check(z.int32()), 2],
    [z.bigint(), 2],
    [z.literal([1, 2]), 2],
    [z.union([z.int(), z.number()]), 3],
    [z.nullable(z.enum(['a'])), 4],
    [z.email(), 4],
    [z.pipe(z.string(), z.transform(Number)), 4],
    [z.tuple([z.int()]), 5],
    [z.lazy(() => z.record(z.string(), z.json())), 6],
    [lambda(), 7],
    [z.instanceof(Uint8Array), 8],
    [z.optional(z.date()), 9],
  ])('finds the XHTTP type of schema %#', (schema, type) => {
    expect(describeContract(service({ arguments: { a: schema } })).actions[0].arguments[0].type).toBe(type);
  });

  test.each([
    [{ arguments: { a: z.any() } }, 'the argument a of foo has no XHTTP type, because of its any schema'],
    [{ arguments: { a: z.union([z.string(), z.int()]) } }, 'its union schema'],
    [
      { returns: z.object({ a: z.array(z.map(z.string(), z.int())) }) },
      'the return value of foo has no XHTTP type, because of its map',
    ],
    [{ arguments: { a: z.optional(z.unknown()) } }, 'its unknown schema'],
    [{ args: { a: z.int() } }, 'foo has an unknown key, args'],
    [{ arguments: z.array(z.int()) }, 'must be a z.object'],
    [{ arguments: { a: 'string' } }, 'not a zod 4 schema'],
    [{ exceptions: { oops: 'x' } }, 'not an integer'],
  ])('refuses definition %#', (action, message) => {
    expect(() => service(action)).toThrow(message);
  });

  test.each(['standard', 'x-prefixed'])(
    'carries dates, bytes and bigints at any depth, in the %s dialect',
    async (dialect) => {
      const event = z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('a'), at: z.date() }),
        z.object({ kind: z.literal('b'), at: z.string() }),
      ]);
      const shape = {
        at: z.date(),
        id: z.bigint(),
        data: z.instanceof(Uint8Array),
        none: z.nullable(z.int()),
        events: z.array(z.union([z.int(), event])),
      };
      const values = {
        at: new Date(0),
        id: 5n,
        data: Uint8Array.of(1),
        none: null,
        events: [1, { kind: 'a', at: new Date(1) }, { kind: 'b', at: '2024-02-29T23:05:09Z' }],
      };
      const { foo } = connect({ arguments: shape, returns: z.object(shape) }, (input) => input, { dialect });
      expect(await foo(values)).toEqual(values);
    },
  );

  test('applies defaults and transforms once, in the node', async () => {
    const shape = {
      word: z.pipe(
        z.string(),
        z.transform((text) => `${text}!`),
      ),
      count: z._default(z.int(), 2),
      note: z.optional(z.string()),
    };
    const handler = vi.fn();
    expect(await connect({ arguments: shape }, handler).foo({ word: 'hi' })).toBeNull();
    expect(handler.mock.calls[0][0]).toStrictEqual({ word: 'hi!', count: 2 });
  });

  test('keeps undeclared keys of a result in the node', async () => {
    const { foo, fetch } = connect({ returns: z.object({ id: z.int() }) }, () => ({ id: 1, passwordHash: 'x' }));
    expect(await foo()).toEqual({ id: 1 });
    const reply = await fetch(new Request(host, { headers: { Service: 'example', Action: 'foo' } }));
    expect(await reply.text()).toBe('{"id":1}');
    expect(() => connect({ returns: z.pipe(z.string(), z.transform(Number)) }, () => '1')).toThrow('would run twice');
  });

  test('sends values as they stood at the call', async () => {
    const shape = { first: z.int(), filter: z.object({ page: z.int() }) };
    const { foo } = connect({ arguments: shape, returns: z.int() }, ({ filter }) => filter.page);
    const filter = {};
    const calls = [1, 2, 3].map((page) => foo({ first: 0, filter: Object.assign(filter, { page }) }));
    expect(await Promise.all(calls)).toEqual([1, 2, 3]);
  });

  test('runs an asynchronous rule once in the node, and tells onError when it throws', async () => {
    const rule = vi.fn(async (text) => (text === 'down' ? Promise.reject(new Error('No database')) : false));
    const action = { arguments: { a: z.string().check(z.refine(rule)) } };
    const { foo, onError } = connect(action, () => {}, { checkArguments: false });
    await expect(foo({ a: 'taken' })).rejects.toMatchObject({ code: 107 });
    await expect(foo({ a: 'down' })).rejects.toMatchObject({ code: 108 });
    expect([rule.mock.calls.length, onError.mock.calls[0][0].message]).toEqual([2, 'No database']);
  });

  test('an optional result may be absent', async () => {
    expect(await connect({ returns: z.optional(z.int()) }, () => {}).foo()).toBeUndefined();
    expect(await connect({ returns: z.void() }, () => {}).foo()).toBeUndefined();
  });

  test("checks a handler's result in the node, and a node's in the client", async () => {
    const action = { returns: z.object({ id: z.int() }) };
    const { foo, onError } = connect(action, () => ({ id: 'x' }));
    await expect(foo()).rejects.toMatchObject({ code: 108 });
    expect(onError.mock.calls[0][0].message).toContain('id: ');
    await expect(
      foo({}, { fetch: () => new Response('{"id":"x"}', { headers: { Return: '6' } }) }),
    ).rejects.toMatchObject({ kind: 'reply', issues: [{ path: ['id'] }] });
  });
});

test.each([null, 33, new FormData(), new Map()])('refuses %s as the values of a call', async (values) => {
  const { foo } = connect({}, () => {});
  await expect(foo(values)).rejects.toMatchObject({
    kind: 'request',
    message: expect.stringContaining('plain object'),
  });
});

test('says what was expected when zod has no locale', async () => {
  const { foo } = connect({ arguments: { name: mini.string().check(mini.minLength(3, 'Invalid input')) } }, () => {});
  await expect(foo({ name: 'a' })).rejects.toThrow('name: Expected at least 3 characters.');
});

test("merges a call's headers with the client's, and either signal aborts", async () => {
  const controller = new AbortController();
  const read = (_, { request }) => ['a', 'b'].map((name) => request.headers.get(name)).join();
  const { foo } = connect({ returns: mini.string() }, read, { headers: { a: '1', b: '1' }, signal: controller.signal });
  expect(await foo({}, { headers: { B: '2' }, method: 'GET' })).toBe('1,2');
  controller.abort();
  await expect(foo({}, { signal: new AbortController().signal })).rejects.toMatchObject({ kind: 'aborted' });
});

describe('an idempotent action', () => {
  const action = {
    arguments: { a: mini.int(), b: mini.optional(mini.int()) },
    returns: mini.array(mini.unknown()),
    idempotent: true,
  };

  function held() {
    let release: () => void;
    const gate = new Promise<void>((resolve) => {
      release = resolve;
    });
    const connection = connect(action, ({ a }) => gate.then(() => [{ a }]), { share: ['foo'] });
    return {
      ...connection,
      release,
      sent: (count) => vi.waitFor(() => expect(connection.fetch).toHaveBeenCalledTimes(count)),
    };
  }

  test.each([
    [true, 2],
    [false, 1],
  ])('is retried (idempotent: %s)', async (idempotent, count) => {
    const { foo, fetch } = connect({ idempotent }, () => {});
    fetch.mockResolvedValueOnce(new Response('', { status: 503 }));
    await foo().catch(() => {});
    expect(fetch).toHaveBeenCalledTimes(count);
  });

  test('shares identical calls in flight when asked to, and gives each caller a value of its own', async () => {
    const { foo, fetch, release, sent } = held();
    const calls = [
      foo({ a: 1, b: 2 }),
      foo({ b: 2, a: 1 }),
      foo({ a: 2 }),
      foo({ a: 1, b: 2 }, { headers: { Authorization: 'other' } }),
    ];
    await sent(3);
    release();
    const [first, second] = await Promise.all(calls);
    expect(first).toEqual(second);
    expect(first[0]).not.toBe(second[0]);
    await foo({ a: 2 });
    expect(fetch).toHaveBeenCalledTimes(4);
  });

  test("one caller's abort leaves the others, and the last one's cancels the request", async () => {
    const { foo, fetch, release, sent } = held();
    const controllers = [new AbortController(), new AbortController()];
    const [leaving, lonely] = controllers.map(({ signal }, a) => foo({ a }, { signal }).catch((error) => error.kind));
    const staying = foo({ a: 0 });
    await sent(2);
    for (const controller of controllers) controller.abort();
    expect([await leaving, await lonely]).toEqual(['aborted', 'aborted']);
    expect(fetch.mock.calls.map(([request]) => request.signal.aborted)).toEqual([false, true]);
    const again = foo({ a: 1 });
    release();
    expect([await staying, await again]).toEqual([[{ a: 0 }], [{ a: 1 }]]);
  });
});
