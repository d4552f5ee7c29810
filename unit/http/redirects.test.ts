import { expect, test } from 'vitest';
import { CookieJar } from 'xnode-sdk/cookies';
import { HttpClient } from 'xnode-sdk/http';
import { failureOf, start } from './servers.js';

const countdown = () =>
  start((reply, { url }) =>
    (url === '/0' ? reply : reply.writeHead(302, { location: `${Number(url.slice(1)) - 1}` })).end(),
  );
const redirectOnce = (status: number, location = '/next') =>
  start((reply, _, count) => (count > 1 ? reply : reply.writeHead(status, { location })).end());

test('follows five redirects with a history, but not six', async () => {
  const { url } = await countdown();
  const response = await new HttpClient().get(`${url}/5`);
  expect(response).toMatchObject({ status: 200, url: `${url}/0`, redirected: true });
  expect(response.redirects).toEqual([5, 4, 3, 2, 1].map((step) => ({ url: `${url}/${step}`, status: 302 })));
  expect((await failureOf(new HttpClient().get(`${url}/6`))).message).toContain('more than 5 times');
  expect((await new HttpClient({ maxRedirects: 6 }).get(`${url}/6`)).status).toBe(200);
});

test('returns the redirect itself when they are turned off', async () => {
  const { url } = await countdown();
  const response = await new HttpClient({ maxRedirects: 0, throwOnError: true }).get(`${url}/1`);
  expect([response.isRedirect(), response.headers.get('location'), response.redirected]).toEqual([true, '0', false]);
});

test.each([
  [301, 'POST', false, 'GET'],
  [302, 'POST', false, 'GET'],
  [301, 'POST', true, 'POST'],
  [302, 'POST', true, 'POST'],
  [302, 'PUT', false, 'PUT'],
  [303, 'PUT', true, 'GET'],
  [307, 'POST', false, 'POST'],
  [308, 'POST', false, 'POST'],
])('after %i, a %s with strictRedirects %s is a %s', async (status, method, strictRedirects, next) => {
  const { url, seen } = await redirectOnce(status);
  await new HttpClient({ strictRedirects }).request(url, { method, json: 1 });
  const [body, type] = next === 'GET' ? ['', undefined] : ['1', 'application/json'];
  expect([seen[1].method, String(seen[1].body), seen[1].headers['content-type']]).toEqual([next, body, type]);
});

test('credentials stay in their origin, and do not return with a redirect back', async () => {
  const home = await start((reply, { url }) => {
    const location = { '/': '/same', '/same': away.url }[url];
    (location ? reply.writeHead(302, { location }) : reply).end();
  });
  const away = await start((reply) => reply.writeHead(302, { location: `${home.url}/back` }).end());
  await new HttpClient({
    headers: { cookie: 'a=1', 'x-api-key': 'k', 'x-trace': 't' },
    beforeRequest: ({ headers }) => headers.set('authorization', 'Bearer t'),
  }).get(home.url);
  const names = ['authorization', 'cookie', 'x-api-key', 'x-trace'];
  const sent = [home.seen[1], away.seen[0], home.seen[2]].map(({ headers }) => names.filter((name) => headers[name]));
  expect(sent).toEqual([names, ['x-trace'], ['x-trace']]);
});

test('a jar takes and gives cookies at every hop', async () => {
  const { url, seen } = await start((reply, _, count) => {
    const cookies = [['a=1', 'b=1; Path=/3'], ['a=2; Expires=Wed, 01 Jan 2200 00:00:00 GMT'], ['c=1']][count - 1] ?? [];
    reply.writeHead(count < 3 ? 302 : 200, { location: `/${count + 1}`, 'set-cookie': cookies }).end();
  });
  const cookieJar = new CookieJar();
  const http = new HttpClient({ cookieJar });
  await http.get(url, { headers: { cookie: 'own=1' } });
  await http.get(url, { credentials: 'omit' });
  expect(seen.map(({ headers }) => headers.cookie)).toEqual(['own=1', 'own=1; a=1', 'own=1; b=1; a=2', undefined]);
  expect(cookieJar.getCookieHeader(url)).toBe('a=2; c=1');
});

test('reads a Location in raw UTF-8', async () => {
  const { url, seen } = await redirectOnce(302, Buffer.from('/café').toString('latin1'));
  await new HttpClient().get(url);
  expect(seen[1].url).toBe('/caf%C3%A9');
});

test.each(['data:,text', 'http://['])('refuses a redirect to %s', async (location) => {
  const { url } = await redirectOnce(302, location);
  expect((await failureOf(new HttpClient().get(url))).kind).toBe('redirect');
});

test('refuses to send a stream on after a 307', async () => {
  const { url } = await redirectOnce(307);
  const error = await failureOf(new HttpClient().post(url, { body: new Blob(['a']).stream() }));
  expect(error.message).toContain("a stream can't be sent twice");
});

test('cookies belong to the host that set them, when a fetch follows a redirect itself', async () => {
  const fetch = () =>
    Object.defineProperty(new Response('', { headers: { 'set-cookie': 'a=1' } }), 'url', { value: 'http://b.test/' });
  const cookieJar = new CookieJar();
  await new HttpClient({ fetch, cookieJar }).get('http://a.test/');
  expect(cookieJar.getAllCookies().map(({ domain }) => domain)).toEqual(['b.test']);
});
