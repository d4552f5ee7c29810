import { MutationObserver, QueryClient } from '@tanstack/query-core';
import { describe, expect, test, vi } from 'vitest';
import { contractFromXml, createClient, defineService } from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import * as z from 'zod/mini';
import { exampleXml, host } from '../support/services.js';

const notes = defineService({
  name: 'notes',
  version: '1.0',
  actions: {
    me: { returns: z.string(), idempotent: true },
    setLiked: { arguments: { liked: z.boolean() }, idempotent: true },
    list: { returns: z.array(z.string()), idempotent: true },
    add: { arguments: { text: z.string() } },
  },
});

/** A node whose idempotent actions do their work at once, and hold their replies until `release`. */
function heldNode() {
  const state = { liked: [], texts: [], reads: 0 };
  let release: () => void;
  const gate = new Promise<void>((resolve) => {
    release = resolve;
  });
  const held = (value) => gate.then(() => value);
  const { process } = new XNode().register(notes, {
    me: (_, { request }) => held(request.headers.get('authorization')),
    setLiked: ({ liked }) => held(void state.liked.push(liked)),
    list() {
      state.reads++;
      return held([...state.texts]);
    },
    add: ({ text }) => void state.texts.push(text),
  });
  return { state, release, process, until: (check) => vi.waitFor(() => expect(check()).toBe(true), { interval: 1 }) };
}

describe('idempotent calls in flight', () => {
  test('each get the reply for the token that a wrapper added', async () => {
    const { process, release, until } = heldNode();
    const tokens = ['ana', 'ben'];
    const fetch = (request) => {
      request.headers.set('Authorization', tokens.shift());
      return process(request);
    };
    const client = createClient(notes, { host, fetch });
    const calls = [client.me(), client.me()];
    await until(() => tokens.length === 0);
    release();
    expect(await Promise.all(calls)).toEqual(['ana', 'ben']);
  });

  describe.each([[undefined], [['list']]])('with share: %j', (share) => {
    test('are all sent when they write', async () => {
      const { state, process, release, until } = heldNode();
      const client = createClient(notes, { host, fetch: process, share });
      const calls = [true, false, true].map((liked) => client.setLiked({ liked }));
      await until(() => state.liked.length === 3);
      release();
      await Promise.all(calls);
      expect(state.liked).toEqual([true, false, true]);
    });

    test('see a write that ended before they began', async () => {
      const { state, process, release, until } = heldNode();
      const client = createClient(notes, { host, fetch: process, share });
      const before = client.list();
      await until(() => state.reads === 1);
      await client.add({ text: 'new' });
      const after = [client.list(), client.list()];
      await until(() => state.reads === (share ? 2 : 3));
      release();
      expect(await Promise.all([before, ...after])).toEqual([[], ['new'], ['new']]);
    });
  });

  test('each get the failure of a request that they share', async () => {
    const fetch = vi.fn(async () => new Response('', { status: 404 }));
    const client = createClient(notes, { host, fetch, share: ['list'] });
    const errors = await Promise.all([client.list(), client.list()].map((call) => call.catch((error) => error.status)));
    expect([errors, fetch.mock.calls.length]).toEqual([[404, 404], 1]);
  });
});

test('a range lets a client outlive the version that its contract names', async () => {
  const later = { name: 'notes', version: '1.1', actions: { me: { returns: z.string() } } };
  const { process: fetch } = new XNode()
    .register(later, { me: () => '1.1' })
    .register({ ...later, version: '2.0' }, { me: () => '2.0' });
  await expect(createClient(notes, { host, fetch }).me()).rejects.toMatchObject({ status: 453 });
  expect(await createClient(notes, { host, fetch, range: '1.*' }).me()).toBe('1.1');
});

test.each([
  [{ range: '^1.0' }, 'range option'],
  [{ range: 1 }, 'range option'],
  [{ share: true }, 'share option'],
  [{ share: ['lsit'] }, 'share option'],
])('createClient refuses %j', (options, message) => {
  expect(() => createClient(notes, { host, ...options })).toThrow(message);
});

test.each([host, new URL(host)])('createClient says where a bare URL belongs', (url) => {
  expect(() => createClient(notes, url as never)).toThrow('createClient(contract, { host })');
});

test('createClient reports a mistyped option', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  createClient(notes, { host, timeuot: 5 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "timeout"?')]]);
});

describe('a generated contract', () => {
  const answering = (body, type) =>
    createClient(contractFromXml(exampleXml), { host, fetch: () => new Response(body, { headers: { Return: type } }) });

  test("takes PHP's largest integer both ways, and keeps a small one a number", async () => {
    expect(await answering('9223372036854775807', '2').foo({ value: 2n ** 63n - 1n })).toBe(2n ** 63n - 1n);
    expect(await answering('7', '2').foo({ value: 1 })).toBe(7);
  });

  test('says that a result was null, and what was expected', async () => {
    const error = await answering('', '0')
      .foo({ value: 1 })
      .catch((thrown) => thrown);
    expect(error.message).toBe(
      "foo returned null, which its contract doesn't allow. Expected the type number or bigint.",
    );
    expect([error.body, error.headers.get('return')]).toEqual(['', '0']);
  });
});

test('TanStack Query reads, mutates, refetches and cancels through a client', async () => {
  const { process, release, state, until } = heldNode();
  const fetch = vi.fn(process);
  const client = createClient(notes, { host, fetch });
  const queries = new QueryClient();
  const list = { queryKey: ['notes'], queryFn: ({ signal }) => client.list({}, { signal }), staleTime: Infinity };

  const cancelled = queries.prefetchQuery(list);
  await until(() => state.reads === 1);
  await queries.cancelQueries();
  await cancelled;
  expect(fetch.mock.calls[0][0].signal.aborted).toBe(true);

  release();
  expect(await queries.fetchQuery(list)).toEqual([]);
  const add = new MutationObserver(queries, { mutationFn: client.add, onSuccess: () => queries.invalidateQueries() });
  await add.mutate({ text: 'new' });
  expect(await queries.fetchQuery(list)).toEqual(['new']);
  queries.clear();
});
