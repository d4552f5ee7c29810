import type { OutgoingHttpHeaders } from 'node:http';
import { expect, test, vi } from 'vitest';
import { CookieJar } from 'xnode-sdk/cookies';
import { HttpCache, type HttpCacheOptions, HttpClient, type HttpRequestOptions } from 'xnode-sdk/http';
import { failureOf, resetMidBody, start } from './servers.js';

const date = 'Wed, 01 Jan 2020 00:00:00 GMT';
const fresh = { 'cache-control': 'max-age=60' };

/** A server that numbers its bodies, and answers any condition with 304. */
async function setUp(headers: OutgoingHttpHeaders, options?: HttpCacheOptions) {
  const { url, seen } = await start((reply, request, count) => {
    const isConditional = request.headers['if-none-match'] || request.headers['if-modified-since'];
    reply.writeHead(isConditional ? 304 : 200, { ...headers, 'x-count': count }).end(`${count}`);
  });
  const cache = new HttpCache(options);
  const http = new HttpClient({ baseUrl: url, cache });
  const read = async (path = '', own?: HttpRequestOptions) => (await http.get(path, own)).text();
  return { url, seen, cache, http, read };
}

test.each([
  [{ etag: '"a"' }, { 'if-none-match': '"a"' }],
  [{ 'last-modified': date }, { 'if-modified-since': date }],
  [{ etag: '"a"', 'cache-control': 'max-age=60, no-cache' }, { 'if-none-match': '"a"' }],
  [{ etag: '"a"', ...fresh, age: '60' }, { 'if-none-match': '"a"' }],
  [{ etag: '"a"', ...fresh, age: '60, 0' }, { 'if-none-match': '"a"' }],
  [{ etag: '"a"', 'cache-control': 'max-age=0', age: '-60' }, { 'if-none-match': '"a"' }],
  [{ etag: '"a"', 'cache-control': 'max-age=1e9' }, { 'if-none-match': '"a"' }],
  [{ etag: '"a"', expires: '3000' }, { 'if-none-match': '"a"' }],
])('revalidates a reply with %j', async (headers, condition) => {
  const { http, seen } = await setUp(headers);
  expect((await http.get('')).fromCache).toBe(false);
  await http.get('');
  const response = await http.get('');
  expect(seen[2].headers).toMatchObject(condition);
  expect([response.status, response.fromCache, await response.text(), response.headers.get('x-count')]).toEqual([
    200,
    true,
    '1',
    '3',
  ]);
});

test('uses a fresh reply without asking, until it is stale', async () => {
  const { read } = await setUp(fresh);
  expect([await read(), await read()]).toEqual(['1', '1']);
  vi.setSystemTime(Date.now() + 61_000);
  expect([await read(), await read('', { headers: { 'cache-control': 'no-cache' } })]).toEqual(['2', '3']);
});

test.each([
  [{ 'cache-control': 'max-age=60, No-Store', etag: '"a"' }, {}],
  [{ ...fresh, vary: '*' }, {}],
  [{}, {}],
  [fresh, { 'cache-control': 'no-store' }],
  [fresh, { range: 'bytes=0-1' }],
])('keeps no reply with %j to a request with %j', async (reply, headers) => {
  const { read, cache } = await setUp(reply);
  await read('', { headers });
  expect(cache.size).toBe(0);
});

test.each(['accept-language', 'authorization', 'cookie', 'x-api-key'])('keeps a reply for each %s', async (name) => {
  const { read } = await setUp({ ...fresh, vary: 'Accept-Language' });
  const bodies = [];
  for (const value of ['a', 'b', null, 'a', 'b'])
    bodies.push(await read('', { headers: { [name]: value, 'x-trace': `${bodies.length}` } }));
  expect(bodies).toEqual(['1', '2', '3', '1', '2']);
});

test('tells users apart by their jars, and never replays a Set-Cookie', async () => {
  const { read, url, http } = await setUp({ ...fresh, 'set-cookie': 'id=first' });
  const cookieJar = new CookieJar();
  cookieJar.addCookie('id=ann', url);
  expect([await read(), await read('', { cookieJar })]).toEqual(['1', '2']);
  expect((await http.get('')).headers.has('set-cookie')).toBe(false);
});

test("passes on the 304 to a caller's own condition", async () => {
  const { http, read } = await setUp({ ...fresh, etag: '"a"' });
  await read();
  expect((await http.get('', { headers: { 'if-none-match': '"a"' } })).status).toBe(304);
});

test('a write drops what was kept of its URL', async () => {
  const { http, read } = await setUp(fresh);
  await read('a');
  await read('b');
  await http.post('a');
  expect([await read('a'), await read('b')]).toEqual(['4', '2']);
});

test.each([{ maxEntries: 2 }, { maxBytes: 2 }])('drops the reply unused for longest past %j', async (options) => {
  const { read, cache } = await setUp(fresh, options);
  const bodies = [];
  for (const path of 'abacab') bodies.push(await read(path));
  expect([bodies.join(''), cache.size]).toEqual(['121314', 2]);
  cache.clear();
  expect(await read('a')).toBe('5');
});

test('changing the bytes of a reply leaves the cache alone', async () => {
  const { http, read } = await setUp(fresh);
  for (const _ of [1, 2]) (await (await http.get('')).bytes()).fill(0);
  expect(await read()).toBe('1');
});

test('keeps no body that was cut short', async () => {
  const { url } = await start((reply) => resetMidBody(reply.setHeader('cache-control', 'max-age=60')));
  const cache = new HttpCache();
  await failureOf(new HttpClient({ cache, retry: 0 }).get(url));
  expect(cache.size).toBe(0);
});

const hoursFromNow = (hours: number) => new Date(Date.now() + hours * 3_600_000).toUTCString();

test.each([
  [{ date: hoursFromNow(-2), expires: hoursFromNow(-1) }, '2'],
  [{ date: hoursFromNow(-2), 'cache-control': 'max-age=3600' }, '2'],
  [{ date: hoursFromNow(-2), expires: hoursFromNow(1) }, '1'],
  [{ date: hoursFromNow(2), ...fresh }, '1'],
])('counts the age from Date (%#)', async (headers, second) => {
  const { read } = await setUp(headers);
  expect([await read(), await read()]).toEqual(['1', second]);
});

test("counts the time on the way towards a reply's age", async () => {
  const fetch = vi.fn(() => {
    vi.setSystemTime(Date.now() + 40_000);
    return new Response('a', { headers: { ...fresh, age: '30' } });
  });
  const http = new HttpClient({ fetch, cache: new HttpCache(), timeout: Infinity });
  await http.get('http://127.0.0.1/');
  expect((await http.get('http://127.0.0.1/')).fromCache).toBe(false);
});

test.each([
  [303, 'location'],
  [201, 'location'],
  [200, 'content-location'],
])('a write answered %i drops what its %s names, in its own origin only', async (status, header) => {
  const other = await setUp(fresh);
  const { url } = await start((reply, { method, body }, count) =>
    reply.writeHead(method === 'POST' ? status : 200, { ...fresh, [header]: `${body}` }).end(`${count}`),
  );
  await other.read();
  await other.read(`${url}/list`);
  await other.http.post(`${url}/add`, { body: '/list#top' });
  await other.http.post(`${url}/add`, { body: other.url });
  expect([await other.read(`${url}/list`), await other.read()]).toEqual([status === 303 ? '3' : '4', '1']);
});

test.each([
  ['b', 1],
  ['a', 0],
])('after a write to %s during a read of a, it holds %i replies', async (path, size) => {
  const { url } = await start(async (reply, { method }) => {
    if (method === 'GET') await http.post(path);
    reply.writeHead(200, fresh).end();
  });
  const cache = new HttpCache();
  const http = new HttpClient({ baseUrl: url, cache });
  await http.get('a');
  expect(cache.size).toBe(size);
});
