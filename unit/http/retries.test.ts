import { describe, expect, test, vi } from 'vitest';
import { download, HttpClient } from 'xnode-sdk/http';
import { failureOf, readAll, resetMidBody, stallMidBody, start } from './servers.js';

const trail = (seen) => seen.map(({ method, url }) => `${method} ${url}`);

describe('after a redirect', () => {
  test.each([
    [303, 'a 503', (reply) => reply.writeHead(503).end()],
    [302, 'a reset', (reply) => reply.destroy()],
    [301, 'a body cut short', resetMidBody],
  ])('%i and %s, only the GET is repeated', async (status, _, fail) => {
    const { url, seen } = await start((reply, request, count) => {
      if (request.url === '/old') return reply.writeHead(307, { location: '/order' }).end();
      if (request.url === '/order') return reply.writeHead(status, { location: '/done' }).end();
      return count === 3 ? fail(reply) : reply.end('thanks');
    });
    const response = await new HttpClient().post(`${url}/old`, { json: 1, retry: 2 });
    expect(trail(seen)).toEqual(['POST /old', 'POST /order', 'GET /done', 'GET /done']);
    expect(response.redirects).toEqual([
      { url: `${url}/old`, status: 307 },
      { url: `${url}/order`, status },
    ]);
    expect([await response.text(), seen[3].headers['content-type']]).toEqual(['thanks', undefined]);
  });

  test("to another origin, the repeated GET has none of the hooks' secrets", async () => {
    const away = await start((reply) => reply.writeHead(503).end());
    const home = await start((reply) => reply.writeHead(303, { location: away.url }).end());
    await new HttpClient().post(home.url, {
      retry: 1,
      beforeRequest: ({ headers }) => headers.set('authorization', 'a'),
    });
    expect([home.seen.length, away.seen.map(({ headers }) => headers.authorization)]).toEqual([
      1,
      [undefined, undefined],
    ]);
  });

  test('that fetch followed unseen, a POST is not repeated', async () => {
    const { url, seen } = await start((reply, { method }) =>
      reply.writeHead(method === 'POST' ? 303 : 503, { location: '/done' }).end(),
    );
    const http = new HttpClient({ fetch: (request) => fetch(request, { redirect: 'follow' }) });
    expect((await http.post(url, { retry: 2 })).status).toBe(503);
    expect(trail(seen)).toEqual(['POST /', 'GET /done']);
  });
});

test.each([
  [409, { statusCodes: [409] }, 3],
  [409, { limit: 1, statusCodes: [409] }, 2],
  [202, { limit: 1, statusCodes: [202] }, 2],
  [503, { limit: 2, statusCodes: [409] }, 1],
])('a %i under retry %j is asked for %i times', async (status, retry, count) => {
  const { url, seen } = await start((reply) => reply.writeHead(status).end());
  expect([(await new HttpClient({ retry }).get(url)).status, seen.length]).toEqual([status, count]);
});

test.each([86_400, 99_999_999_999])('a download does not wait for a Retry-After of %i', async (seconds) => {
  const { url, seen } = await start((reply) => reply.writeHead(503, { 'retry-after': seconds }).end('later'));
  const { status, body } = await download(new HttpClient(), url);
  expect([status, String(await readAll(body)), seen.length]).toEqual([503, 'later', 1]);
});

describe('attemptTimeout', () => {
  test.each([() => {}, stallMidBody])('gives up a stalled attempt, and tries again (%#)', async (stall) => {
    const { url, load } = await start((reply, _, count) => (count > 1 ? reply.end('whole') : stall(reply)));
    expect(await (await new HttpClient({ attemptTimeout: 300 }).get(url)).text()).toBe('whole');
    await expect.poll(() => load.open).toBe(0);
  });

  test('does not repeat a POST', async () => {
    const fetch = vi.fn(() => new Promise<Response>(() => {}));
    const error = await failureOf(new HttpClient({ attemptTimeout: 20, fetch }).post('http://127.0.0.1/'));
    expect([error.kind, fetch.mock.calls.length]).toEqual(['timeout', 1]);
  });

  test("ends at a download's headers, while the signal goes on to close it unread", async () => {
    const { url, load } = await start((reply) => {
      reply.write('a');
      setTimeout(() => reply.write('b'), 400);
    });
    const controller = new AbortController();
    const { body } = await download(new HttpClient({ attemptTimeout: 300 }), url, { signal: controller.signal });
    const reader = body.getReader();
    for (const letter of 'ab') expect(Buffer.from((await reader.read()).value).toString()).toBe(letter);
    controller.abort();
    await expect.poll(() => load.open).toBe(0);
    expect((await failureOf(reader.read())).kind).toBe('aborted');
  });
});
