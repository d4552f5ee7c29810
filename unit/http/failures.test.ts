import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { download, HttpClient } from 'xnode-sdk/http';
import { failureOf, resetMidBody, sendWithoutEnd, stallMidBody, start } from './servers.js';

describe('a misbehaving server', () => {
  test.each([
    ['stalls before the headers', () => {}, { timeout: 100 }, 'timeout'],
    ['stalls mid-body', stallMidBody, { timeout: 100 }, 'timeout'],
    ['stalls mid-body while progress is counted', stallMidBody, { timeout: 100, onDownloadProgress() {} }, 'timeout'],
    ['resets at once', (reply) => reply.destroy(), {}, 'network'],
    ['resets mid-body', resetMidBody, {}, 'network'],
    ['sends without end', sendWithoutEnd, {}, 'too-large'],
    [
      'sends a gzip bomb',
      (reply) => reply.setHeader('content-encoding', 'gzip').end(gzipSync(Buffer.alloc(5e6))),
      { maxResponseBytes: 1e5 },
      'too-large',
    ],
    ['redirects in a loop', (reply, { url }) => reply.writeHead(302, { location: url }).end(), {}, 'redirect'],
    [
      'answers 404 under throwOnError',
      (reply) => reply.writeHead(404, { 'set-cookie': 'a=hush' }).end(),
      { throwOnError: true },
      'status',
    ],
  ])('that %s gives an error with no secret, and its connection is let go', async (_, answer, options, kind) => {
    const { url, load } = await start(answer);
    const error = await failureOf(
      new HttpClient({ retry: 0 }).get(`${url.replace('//', '//ann:hush@')}/a?q=hush`, options),
    );
    expect(error.kind).toBe(kind);
    expect(error.message).toContain(`GET ${url}/a failed: `);
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('hush');
    await expect.poll(() => load.open).toBe(0);
  });
});

test('an error status is returned, unless throwOnError is set', async () => {
  const { url } = await start((reply) => reply.writeHead(422).end('{"field":"age"}'));
  expect((await new HttpClient().get(url)).isError()).toBe(true);
  const error = await failureOf(new HttpClient({ throwOnError: true }).get(url));
  expect([error.status, await error.response?.json()]).toEqual([422, { field: 'age' }]);
});

test('a body of exactly the limit is read', async () => {
  const { url } = await start();
  expect(await (await new HttpClient({ maxResponseBytes: 2 }).get(url)).text()).toBe('ok');
});

test.each(['onUploadProgress', 'onDownloadProgress'])(
  'an %s that throws ends the call, with no retry',
  async (name) => {
    const { url } = await start();
    const cause = new Error('mine');
    const callback = vi.fn(() => {
      throw cause;
    });
    expect(await failureOf(new HttpClient().put(url, { body: 'a', [name]: callback }))).toMatchObject({
      kind: 'aborted',
      cause,
    });
    expect(callback).toHaveBeenCalledOnce();
  },
);

describe('signals', () => {
  test.each(['client', 'request'])("the %s's signal aborts a body under way", async (owner) => {
    const [client, request] = [new AbortController(), new AbortController()];
    const { url } = await start(stallMidBody);
    const onDownloadProgress = () => (owner === 'client' ? client : request).abort('enough');
    const call = new HttpClient({ signal: client.signal }).get(url, { signal: request.signal, onDownloadProgress });
    expect(await failureOf(call)).toMatchObject({ kind: 'aborted', cause: 'enough' });
  });

  test('nothing is sent under a signal that is already aborted', async () => {
    const { url, seen } = await start();
    expect((await failureOf(new HttpClient().get(url, { signal: AbortSignal.abort() }))).kind).toBe('aborted');
    expect(seen).toEqual([]);
  });

  test('no listener is left on a signal', async () => {
    const { url } = await start();
    const { signal } = new AbortController();
    await new HttpClient({ signal }).get(url);
    await (await download(new HttpClient({ signal }), url)).body.cancel();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('under garbage collection', () => {
  beforeEach(() => {
    setFlagsFromString('--expose-gc');
    const collecting = setInterval(runInNewContext('gc'), 50);
    return () => clearInterval(collecting);
  });

  test("a timeout still closes the connection of a user's fetch", async () => {
    const { url, load } = await start(() => {});
    await failureOf(new HttpClient({ fetch: (request) => fetch(request), timeout: 500 }).get(url));
    await expect.poll(() => load.open, { timeout: 10_000 }).toBe(0);
  });

  test("a timeout signal that is joined to a client's still fires", async () => {
    const { url } = await start(() => {});
    const http = new HttpClient({ signal: new AbortController().signal, timeout: 10_000 });
    expect((await failureOf(http.extend({ signal: AbortSignal.timeout(300) }).get(url))).kind).toBe('aborted');
  });
});

describe('retries', () => {
  test.each([
    ['GET', undefined, 3],
    ['DELETE', 1, 2],
    ['GET', 0, 1],
    ['POST', 2, 1],
    ['PATCH', { limit: 2 }, 1],
    ['POST', { limit: 1, methods: ['post'] }, 2],
  ])('%s with retry %j is sent %i times', async (method, retry, count) => {
    const { url, seen } = await start((reply) => reply.writeHead(503).end());
    expect((await new HttpClient({ retry }).request(url, { method })).status).toBe(503);
    expect(seen).toHaveLength(count);
  });

  test.each([1, { limit: 1 }])("a request's own retry of %j counts for any method", async (retry) => {
    const { url, seen } = await start((reply) => reply.writeHead(503).end());
    await new HttpClient().post(url, { retry });
    expect(seen).toHaveLength(2);
  });

  test('a body that was cut short is asked for again, and hooks start afresh', async () => {
    const { url, seen } = await start((reply, _, count) => (count > 1 ? reply.end('whole') : resetMidBody(reply)));
    const response = await new HttpClient({ beforeRequest: ({ headers }) => headers.append('a', '1') }).get(url);
    expect([await response.text(), seen[1].headers.a]).toEqual(['whole', '1']);
  });

  test('a multipart body is sent whole again, under a boundary that matches', async () => {
    const { url, seen } = await start((reply, _, count) => reply.writeHead(count > 1 ? 200 : 503).end());
    const body = new FormData();
    body.set('file', new File(['content'], 'a.txt'));
    await new HttpClient().put(url, { body, headers: { 'content-type': 'multipart/form-data' } });
    expect(seen[1].body).toEqual(seen[0].body);
    const fields = await new Response(seen[1].body, { headers: seen[1].headers as never }).formData();
    expect(await (fields.get('file') as File).text()).toBe('content');
  });

  test('a Retry-After past the deadline is not waited for', async () => {
    const { url, seen } = await start((reply) => reply.writeHead(429, { 'retry-after': 3600 }).end());
    expect([(await new HttpClient().get(url)).status, seen.length]).toEqual([429, 1]);
  });
});
