import { once } from 'node:events';
import { inspect } from 'node:util';
import ky from 'ky';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { XInteger, XRequest, XResponse, XSchema } from 'xnode-sdk';
import { contractFromNode, createClient } from 'xnode-sdk/contract';
import { listen, serve } from '../support/loopback.js';
import { exampleNode } from '../support/services.js';

let server: Awaited<ReturnType<typeof listen>> | undefined;
afterEach(() => server?.close());

const foo = (init?) =>
  new XRequest({
    host: server.url,
    service: 'example',
    action: 'foo',
    arguments: [new XInteger('value', 33)],
    ...init,
  });

/** Starts a node, ahead of which `intercept` may answer. It gives the requests that came. */
async function start(intercept = (_request, _count) => undefined) {
  const node = exampleNode();
  const requests = [];
  server = await serve((request) => intercept(request, requests.push(request)) ?? node.process(request));
  return requests;
}
const status = (code, headers?) => new Response('private', { status: code, headers });
const needsToken = (request) => (request.headers.get('authorization') === 'fresh' ? undefined : status(401));

describe("an application's ky", () => {
  test('adds its headers in every client', async () => {
    await start(needsToken);
    const options = { ky: ky.create({ headers: { Authorization: 'fresh', 'Content-Type': 'application/json' } }) };
    expect((await XResponse.from(foo(), options)).getReturn()).toBe(3300);
    expect(await (await XSchema.load(server.url, 'example', '1.*', options)).foo({ value: 33 })).toBe(3300);
    const contract = await contractFromNode(server.url, 'example', '1.*', options);
    expect(await createClient(contract, { host: server.url, ...options }).foo({ value: 33 })).toBe(3300);
  });

  test.each([
    ['ky.retry()', () => ky.retry()],
    ['a request of its own', (request) => ky(request)],
  ])('refreshes a token on a 401 with %s', async (_, again) => {
    const requests = await start(needsToken);
    let token = 'stale';
    const addToken = (request) => request.headers.set('Authorization', token);
    const refresh = (request, _options, response) => {
      if (response.status !== 401) return;
      token = 'fresh';
      addToken(request);
      return again(request);
    };
    const api = ky.create({ retry: 0, hooks: { beforeRequest: [addToken], afterResponse: [refresh] } });
    expect((await XResponse.from(foo(), { ky: api })).getReturn()).toBe(3300);
    expect(requests).toHaveLength(2);
  });

  test('gives the last reply when a hook never stops asking', async () => {
    const requests = await start(needsToken);
    const api = ky.create({ hooks: { afterResponse: [() => ky.retry()] } });
    const error = (await XResponse.from(foo(), { ky: api })).getError();
    expect([error.kind, error.status, error.body, requests.length]).toEqual(['status', 401, 'private', 3]);
  });

  test('shows each attempt whole to its hooks, and schedules our retries', async () => {
    await start((_, count) => (count === 1 ? status(503) : undefined));
    const log = [];
    const hooks = {
      beforeRequest: [async (request) => void log.push(request.headers.get('action'), await request.clone().text())],
      afterResponse: [async (_request, _options, response) => void log.push(await response.text())],
      beforeRetry: [({ error, retryCount }) => void log.push(`retry ${retryCount} after ${error.response.status}`)],
    };
    expect((await XResponse.from(foo(), { ky: ky.create({ hooks }), retry: 1 })).getReturn()).toBe(3300);
    expect(log).toEqual(['foo', 'value=33', 'private', 'retry 1 after 503', 'foo', 'value=33', '3300']);
  });

  test('can stop our retries with ky.stop', async () => {
    const requests = await start(() => status(503));
    const api = ky.create({ hooks: { beforeRetry: [() => ky.stop] } });
    expect([(await XResponse.from(foo(), { ky: api, retry: 3 })).getError().status, requests.length]).toEqual([503, 1]);
  });

  test.each(['GET', 'POST'])('sends an action by %s once, whatever its own settings', async (method) => {
    const requests = await start(() => status(503));
    const retry = { limit: 5, methods: ['get', 'post'], shouldRetry: () => true, delay: () => 1 };
    const error = (await XResponse.from(foo({ method }), { ky: ky.create({ retry, timeout: 1 }) })).getError();
    expect([error.kind, error.status, requests.length]).toEqual(['status', 503, 1]);
  });

  test("keeps its credentials, query and fetch beside the call's own", async () => {
    await start();
    const own = vi.fn(fetch);
    const api = ky.create({
      prefixUrl: 'http://127.0.0.1:1',
      searchParams: { key: 'k' },
      credentials: 'include',
      fetch: own,
    });
    expect((await XResponse.from(foo({ method: 'GET' }), { ky: api })).getReturn()).toBe(3300);
    expect(own.mock.lastCall[0]).toMatchObject({ url: `${server.url}/?key=k&value=33`, credentials: 'include' });
  });

  test('may answer from a hook', async () => {
    const requests = await start();
    const api = ky.create({ hooks: { beforeRequest: [() => new Response('7', { headers: { Return: '2' } })] } });
    expect([(await XResponse.from(foo(), { ky: api })).getReturn(), requests.length]).toEqual([7, 0]);
  });

  test.each(['beforeRequest', 'afterResponse'])('is held to our deadline in %s', async (name) => {
    await start();
    const api = ky.create({ hooks: { [name]: [() => new Promise(() => {})] } });
    expect((await XResponse.from(foo(), { ky: api, timeout: 200 })).getError().kind).toBe('timeout');
  });

  test('is held to our size limit when a hook reads the body, and the connection is closed', async () => {
    let closed: Promise<unknown>;
    server = await listen((_, reply) => {
      closed = once(reply, 'close');
      const write = () => reply.write('1'.repeat(65_536), (error) => error || write());
      reply.writeHead(200, { Return: '4' });
      write();
    });
    const api = ky.create({ hooks: { afterResponse: [(_request, _options, response) => response.text()] } });
    const error = (await XResponse.from(foo(), { ky: api, maxResponseBytes: 100_000 })).getError();
    expect(error.message).toContain('limit of 100000 bytes');
    await closed;
  });

  test("hands on a hook's error, unretried", async () => {
    await start();
    const cause = new TypeError('fetch failed');
    const hook = vi.fn().mockRejectedValue(cause);
    const api = ky.create({ hooks: { beforeRequest: [hook] } });
    expect((await XResponse.from(foo(), { ky: api, retry: 2 })).getError()).toMatchObject({ kind: 'request', cause });
    expect(hook).toHaveBeenCalledOnce();
  });
});

describe('a fetch wrapper', () => {
  test.each([
    ['the request', (request) => request.headers.set('Authorization', 'fresh')],
    ['the request, by appending', (request) => request.headers.append('Authorization', 'fresh')],
    ['the options', (_, init) => Object.assign(init.headers, { Authorization: 'fresh' })],
    ['new options', (_, init) => Object.assign(init, { headers: { ...init.headers, Authorization: 'fresh' } })],
  ])('keeps a header that it sets on %s', async (_, change) => {
    const requests = await start(needsToken);
    const wrapper = (request, init) => {
      request.headers.delete('X-Secret');
      change(request, init);
      return fetch(request, init);
    };
    expect((await XResponse.from(foo(), { fetch: wrapper, headers: { 'X-Secret': '1' } })).getReturn()).toBe(3300);
    expect(requests[0].headers.has('x-secret')).toBe(false);
  });

  test.each([
    new Error('Sign in at /login?code=secret first.'),
    new TypeError('token.get is not a function'),
    new TypeError('networkLog.add is not a function'),
    'no',
    null,
  ])('has its own error reported as such, unretried: %s', async (cause) => {
    await start();
    const wrapper = vi.fn().mockRejectedValue(cause);
    const error = (await XResponse.from(foo(), { fetch: wrapper, retry: 2 })).getError();
    expect([error.kind, error.cause, wrapper.mock.calls.length]).toEqual(['request', cause, 1]);
    expect(error.message).toContain(String(cause).slice(0, 20));
    expect(error.message).not.toMatch(/CORS|secret/);
  });

  test.each(['fetch failed', 'Failed to fetch', 'Load failed', 'NetworkError when attempting to fetch resource.'])(
    'passes on the network failure "%s"',
    async (message) => {
      await start();
      const wrapper = () => Promise.reject(new TypeError(message));
      expect((await XResponse.from(foo(), { fetch: wrapper })).getError().kind).toBe('network');
    },
  );

  test.each([
    ['GET', 503, ky],
    ['POST', 401, ky],
    ['POST', 401, (request) => ky(request)],
  ])('that is ky gives the status of a %s, %i, and sends it once', async (method, code, wrapper) => {
    const requests = await start(() => status(code));
    const error = (await XResponse.from(foo({ method }), { fetch: wrapper })).getError();
    expect([error.kind, error.status, error.body, requests.length]).toEqual(['status', code, 'private', 1]);
  });

  test("doesn't have its own request's failure taken for the node's reply", async () => {
    await start(() => status(503));
    const error = (await XResponse.from(foo(), { fetch: () => ky.post(`${server.url}/token`) })).getError();
    expect([error.kind, error.status, error.cause.name]).toEqual(['request', undefined, 'HTTPError']);
  });
});

test("an exception carries the reply's headers and body, and shows neither", async () => {
  await start(() => status(429, { 'X-Request-Id': 'private-7' }));
  const error = (await XResponse.from(foo())).getError();
  expect([error.headers.get('x-request-id'), error.body]).toEqual(['private-7', 'private']);
  expect(inspect(error) + JSON.stringify(error)).not.toContain('private');
  expect(Object.assign(error, { body: 'our own' }).body).toBe('our own');
});

test.each([
  new TypeError('The network connection was lost.'),
  new TypeError('The Internet connection appears to be offline.'),
  Object.assign(new TypeError('Die Netzwerkverbindung wurde unterbrochen.'), { stack: undefined }),
])("retries Safari's failure behind a wrapper: %s", async (cause) => {
  await start();
  const wrapper = vi.fn(fetch).mockRejectedValueOnce(cause);
  expect((await XResponse.from(foo(), { fetch: wrapper, retry: 1 })).getReturn()).toBe(3300);
});
