import { expect, test } from 'vitest';
import { downloadRanges, HttpCache, HttpClient, lastExchange } from 'xnode-sdk/http';
import { readAll, start } from './servers.js';

const vendorHeaders = [
  'x-functions-key',
  'x-parse-master-key',
  'x-rapidapi-key',
  'dd-application-key',
  'fastly-key',
  'x-appkey',
  'x-key-id',
  'x-key2',
  'cb-access-sign',
  'x-license-key',
  'ocp-apim-subscription-key',
  'x-mbx-apikey',
  'private-token',
  'x-wp-nonce',
  'x-wsse',
  'dpop',
  'x-github-otp',
  'x-shopify-hmac-sha256',
  'cf-access-client-secret',
];

async function redirectAway() {
  const away = await start();
  const home = await start((reply) => reply.writeHead(307, { location: away.url }).end());
  return { home, away };
}

test("vendors' keys stay in their origin, and harmless headers go on", async () => {
  const { home, away } = await redirectAway();
  const harmless = ['idempotency-key', 'x-author', 'x-keyboard'];
  const names = [...vendorHeaders, ...harmless];
  await new HttpClient().post(home.url, { headers: names.map((name) => [name, '1'] as [string, string]) });
  expect(names.filter((name) => home.seen[0].headers[name])).toEqual(names);
  expect(names.filter((name) => away.seen[0].headers[name])).toEqual(harmless);
});

test("a client's and a request's secretHeaders both stay in their origin", async () => {
  const { home, away } = await redirectAway();
  const http = new HttpClient({ headers: { 'x-team': '1', 'x-shop': '1', 'x-mood': '1' }, secretHeaders: ['X-Team'] });
  await http.get(home.url, { secretHeaders: ['x-shop'] });
  expect(Object.keys(away.seen[0].headers).filter((name) => name.startsWith('x-'))).toEqual(['x-mood']);
});

test('lastExchange masks secretHeaders', async () => {
  const http = new HttpClient({
    headers: { 'x-team': 'hush' },
    secretHeaders: ['X-Team'],
    fetch: () => new Response(),
  });
  await http.get('http://127.0.0.1/');
  expect(lastExchange(http).request).toContain('X-Team: ***');
});

test.each([
  ['x-functions-key', [], 2],
  ['x-tenant', [], 2],
  ['x-request-id', [], 1],
  ['x-request-id', ['X-Request-Id'], 2],
])('requests that differ in %s, with secretHeaders %j, get %i replies', async (name, secretHeaders, count) => {
  const { url, seen } = await start((reply) => reply.setHeader('cache-control', 'max-age=60').end());
  const http = new HttpClient({ cache: new HttpCache(), secretHeaders });
  for (const value of 'aba') await http.get(url, { headers: { [name]: value } });
  expect(seen).toHaveLength(count);
});

test('downloadRanges follows a redirect once, takes no key along, and follows it again when the link expires', async () => {
  const file = Buffer.from('0123456789');
  const storage = await start((reply, { url, headers }, count) => {
    if (url === '/1' && count > 3) return reply.writeHead(403).end();
    const [first, last] = `${headers.range}`.match(/\d+/g).map(Number);
    reply
      .writeHead(206, { etag: '"1"', 'content-range': `bytes ${first}-${last}/10` })
      .end(file.subarray(first, last + 1));
  });
  const home = await start((reply, _, count) => reply.writeHead(302, { location: `${storage.url}/${count}` }).end());
  const http = new HttpClient({ auth: { bearer: 'hush' }, query: { key: 'hush' }, secretHeaders: ['x-team'] });
  const beforeRequest = ({ headers }) => headers.set('x-team', 'hush');
  const { body } = await downloadRanges(http, home.url, { partBytes: 2, concurrency: 1, beforeRequest });
  expect(await readAll(body)).toEqual(file);
  expect([home.seen.length, storage.seen.map(({ url }) => url).join('')]).toEqual([2, '/1/1/1/1/2/2']);
  expect(JSON.stringify(storage.seen)).not.toContain('hush');
});
