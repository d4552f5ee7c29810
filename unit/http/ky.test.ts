import ky from 'ky';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { download, HttpCache, HttpClient } from 'xnode-sdk/http';
import { PhpRpcClient, serialize } from 'xnode-sdk/rpc';
import { failureOf, readAll, sendWithoutEnd, start } from './servers.js';

const withToken = (token: () => string) =>
  ky.create({ hooks: { beforeRequest: [({ headers }) => headers.set('authorization', token())] } });

describe("an application's ky", () => {
  test('applies its headers and hooks to every attempt, and is told of retries', async () => {
    const { url, seen } = await start((reply, _, count) => reply.writeHead(count > 1 ? 200 : 503).end());
    const beforeRetry = vi.fn();
    let count = 0;
    const api = withToken(() => `${++count}`).extend({
      headers: { a: 'ky', b: 'ky' },
      hooks: { beforeRetry: [beforeRetry] },
    });
    await new HttpClient({ ky: api, headers: { b: 'own' } }).put(url, { json: 1 });
    expect(seen.map(({ headers, body }) => `${headers.authorization} ${headers.a} ${headers.b} ${body}`)).toEqual([
      '1 ky own 1',
      '2 ky own 1',
    ]);
    expect(beforeRetry).toHaveBeenCalledOnce();
  });

  const refreshers = {
    'ky.retry()': (request: Request) => ky.retry({ request }),
    'a request of its own': (request: Request) => ky(request),
  };
  const bodies = {
    text: () => 'a'.repeat(5),
    'a large Blob': () => new Blob(['a'.repeat(5e6)]),
    'a stream': () => new Blob(['aaaaa']).stream(),
  };
  describe.each(Object.entries(refreshers))('refreshes a token by %s', (_, resend) => {
    test.each(Object.entries(bodies))('and sends %s again', async (_, makeBody) => {
      const { url, seen } = await start((reply, { headers }) =>
        reply.writeHead(headers.authorization ? 200 : 401).end('ok'),
      );
      const refresh = (request: Request, _: unknown, { status }: Response) => {
        request.headers.set('authorization', 'new');
        return status === 401 ? resend(request) : undefined;
      };
      const response = await new HttpClient({ ky: ky.create({ hooks: { afterResponse: [refresh] } }) }).post(url, {
        body: makeBody(),
      });
      const { size } = await new Response(makeBody()).blob();
      expect([response.status, await response.text(), seen.map(({ body }) => body.length)]).toEqual([
        200,
        'ok',
        [size, size],
      ]);
    });
  });

  test('can replace the URL, the body and fetch', async () => {
    const { url, seen } = await start();
    const own = vi.fn((request: Request) => fetch(request));
    const rewrite = async (request: Request) =>
      new Request(`${url}/b`, { method: 'PUT', body: `${await request.text()}!` });
    await new HttpClient({ ky: ky.create({ fetch: own, hooks: { beforeRequest: [rewrite] } }) }).post(url, {
      body: 'a',
    });
    expect([seen[0].method, seen[0].url, String(seen[0].body), own.mock.calls.length]).toEqual(['PUT', '/b', 'a!', 1]);
  });

  test("can't repeat a POST, cut the deadline short or throw for a status", async () => {
    const { url, seen } = await start((reply) => setTimeout(() => reply.writeHead(503).end(), 30));
    const api = ky.create({ timeout: 1, throwHttpErrors: true, retry: { limit: 3, methods: ['post'] } });
    expect([(await new HttpClient({ ky: api }).post(url)).status, seen.length]).toEqual([503, 1]);
  });

  test('is held to the size limit, even with a hook that reads the reply', async () => {
    const { url, load } = await start(sendWithoutEnd);
    const api = ky.create({ hooks: { afterResponse: [async (_, __, reply) => void (await reply.text())] } });
    expect((await failureOf(new HttpClient({ ky: api, maxResponseBytes: 1e5 }).get(url))).kind).toBe('too-large');
    await expect.poll(() => load.open).toBe(0);
  });

  test('does not take its token to another origin', async () => {
    const away = await start();
    const home = await start((reply) => reply.writeHead(302, { location: away.url }).end());
    await new HttpClient({ ky: withToken(() => 'hush') }).get(home.url);
    expect([home.seen[0].headers.authorization, away.seen[0].headers.authorization]).toEqual(['hush', undefined]);
  });

  test("keeps its users' replies apart in a cache", async () => {
    const { url, seen } = await start((reply, { headers }) =>
      reply.setHeader('cache-control', 'max-age=60').end(headers.authorization),
    );
    const cache = new HttpCache();
    const replies = [];
    for (const user of ['ann', 'bob', 'ann'])
      replies.push(await new HttpClient({ cache, ky: withToken(() => user) }).get(url));
    expect(await Promise.all(replies.map((reply) => reply.text()))).toEqual(['ann', 'bob', 'ann']);
    expect([seen.length, replies[2].fromCache]).toEqual([2, true]);
  });

  test('serves downloads and RPC', async () => {
    const { url } = await start((reply, { headers }) => reply.end(serialize({ result: headers.authorization })));
    const api = withToken(() => 'ann').extend({ hooks: { afterResponse: [() => {}] } });
    expect(await new PhpRpcClient(url, { ky: api }).call('me')).toBe('ann');
    expect(String(await readAll((await download(new HttpClient({ ky: api }), url)).body))).toContain('"ann"');
  });
});

describe('a wrapper of fetch', () => {
  test('may set a header on the Request and pass both arguments on', async () => {
    const { url, seen } = await start();
    const wrapper = (request: Request, init: RequestInit) => {
      request.headers.set('a', '1');
      return fetch(request, init);
    };
    await new HttpClient({ fetch: wrapper }).post(url, { json: 1 });
    expect(seen[0].headers).toMatchObject({ a: '1', 'content-type': 'application/json' });
  });

  test.each([new TypeError('token is undefined'), new Error('Sign in first.')])(
    'throws %s as it is, once',
    async (error) => {
      const fetch = vi.fn(() => Promise.reject(error));
      await expect(new HttpClient({ fetch }).get('http://127.0.0.1/')).rejects.toBe(error);
      expect(fetch).toHaveBeenCalledOnce();
    },
  );

  test('may be ky itself', async () => {
    const { url, seen } = await start((reply) => reply.writeHead(401).end('who?'));
    const response = await new HttpClient({ fetch: ky }).get(url);
    expect([response.status, await response.text(), seen.length]).toEqual([401, 'who?', 1]);
  });
});

test('many calls share a signal with no warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  onTestFinished(() => warn.mockRestore());
  const { url, seen } = await start();
  const http = new HttpClient({ signal: new AbortController().signal });
  await Promise.all(
    Array.from({ length: 30 }, (_, index) => http.get(url, { ky: index % 2 ? ky.create() : undefined })),
  );
  expect([seen.length, warn.mock.calls]).toEqual([30, []]);
});
