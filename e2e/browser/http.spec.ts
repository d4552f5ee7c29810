import { readFile } from 'node:fs/promises';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, test } from '@playwright/test';
import { listen } from '../../unit/support/loopback.js';
import { bundleFolder } from '../support/bundle-sdk.js';
import { emptyPage } from '../support/site.js';

declare const sdk: typeof import('xnode-sdk/http') &
  typeof import('xnode-sdk/cookies') &
  typeof import('xnode-sdk/rpc') &
  typeof import('xnode-sdk/testing');
declare const http: import('xnode-sdk/http').HttpClient;
/** The kind and message of the error that a call rejects with. */
declare const failure: (call: Promise<unknown>) => Promise<string>;

const file = Buffer.from('0123456789'.repeat(100));
let seen: string[] = [];

const answer: RequestListener = async (request, reply) => {
  const { pathname, searchParams } = new URL(request.url ?? '', 'http://a');
  const { method, headers } = request;
  const { length } = await buffer(request).catch(() => []);
  if (pathname.startsWith('/sdk/'))
    return reply
      .setHeader('content-type', 'text/javascript')
      .end(await readFile(join(bundleFolder, pathname.slice(5))));
  if (pathname === '/' || pathname === '/favicon.ico')
    return reply.setHeader('content-type', 'text/html').end(emptyPage);

  reply
    .setHeader('access-control-allow-origin', headers.origin ?? '*')
    .setHeader('access-control-allow-credentials', 'true');
  if (method === 'OPTIONS')
    return reply.setHeader('access-control-allow-headers', 'authorization, x-team, x-xsrf-token').end();
  reply.on('finish', () => seen.push(`${pathname} ${reply.statusCode}`));
  if (pathname === '/redirect')
    return reply.writeHead(302, { location: searchParams.get('to') ?? '/echo', 'set-cookie': 'id=1' }).end();
  if (pathname === '/busy') return reply.writeHead(503).end();
  if (pathname === '/stall')
    return reply.writeHead(200, { 'content-type': 'application/octet-stream' }).write(Buffer.alloc(200_000));
  if (pathname === '/tagged') {
    const rules = { etag: '"1"', 'cache-control': 'no-cache', vary: searchParams.get('vary') ?? 'accept' };
    return reply.writeHead(headers['if-none-match'] ? 304 : 200, rules).end('tagged');
  }
  if (pathname === '/file') {
    const [start, last] = headers.range?.match(/\d+/g)?.map(Number) ?? [];
    if (start === undefined) return reply.end(file);
    const rules = {
      etag: '"1"',
      'cache-control': 'no-store',
      'content-range': `bytes ${start}-${last}/${file.length}`,
    };
    return reply.writeHead(206, rules).end(file.subarray(start, last + 1));
  }
  reply.setHeader('x-reply', 'yes').end(JSON.stringify({ method, length, version: request.httpVersion, ...headers }));
};

let home: Awaited<ReturnType<typeof listen>>;
let away: typeof home;

test.beforeEach(async ({ page }) => {
  seen = [];
  [home, away] = await Promise.all([listen(answer), listen(answer)]);
  await page.goto(home.url);
  await page.evaluate(async () => {
    const sdk = Object.assign(
      {},
      ...(await Promise.all(['http', 'cookies', 'rpc', 'testing'].map((name) => import(`/sdk/${name}.js`)))),
    );
    const failure = (call) =>
      call.then(
        () => 'none',
        (error) => `${error.kind}: ${error.message}`,
      );
    Object.assign(globalThis, { sdk, failure, http: new sdk.HttpClient() });
  });
});
test.afterEach(() => Promise.all([home.close(), away.close()]));

test("follows redirects with the browser's cookies, and tells that it did but not how", async ({ page }) => {
  const result = await page.evaluate(async () => {
    const response = await http.post('redirect', { json: 1 });
    const { url, redirected, redirects } = response;
    return { url, redirected, redirects, echo: await response.json() };
  });
  expect(result).toMatchObject({
    url: `${home.url}/echo`,
    redirected: true,
    redirects: [],
    echo: { method: 'GET', cookie: 'id=1' },
  });
});

test('takes a fetch written for a Request, or for a URL and options', async ({ page }) => {
  const echoes = await page.evaluate(() => {
    const adapters = [
      fetch,
      (request: Request) => fetch(request),
      (url: Request, init: RequestInit) => fetch(`${url}`, init),
    ];
    return Promise.all(
      adapters.map(async (fetch) => (await http.put('echo', { fetch, json: 1, auth: { bearer: 't' } })).json()),
    );
  });
  expect(echoes).toMatchObject(Array(3).fill({ method: 'PUT', authorization: 'Bearer t' }));
});

test('Authorization does not follow to another origin', async ({ page }) => {
  const echoes = await page.evaluate(
    (targets) =>
      Promise.all(
        targets.map(async (to) => (await http.get('redirect', { query: { to }, auth: { bearer: 't' } })).json()),
      ),
    ['/echo', `${away.url}/echo`],
  );
  expect(echoes.map((echo) => echo.authorization)).toEqual(['Bearer t', undefined]);
});

test('a redirect under rules of its own is an error, and is not followed', async ({ page }) => {
  for (const options of [{ maxRedirects: 0 }, { maxRedirects: 3 }, { strictRedirects: true }]) {
    expect(await page.evaluate((own) => failure(http.post('redirect', own)), options)).toMatch(
      /^redirect: .*browsers hide redirects/,
    );
  }
  expect(seen).not.toContain('/echo 200');
  expect(await page.evaluate(() => failure(http.get('echo', { maxRedirects: 0 })))).toBe('none');
});

test('what a browser forbids is refused before sending', async ({ page }) => {
  const failures = await page.evaluate(() => {
    const upload = { body: 'a', onUploadProgress() {} };
    const forbidden = [
      { headers: { cookie: 'a=1' } },
      { headers: { 'user-agent': 'me' } },
      { headers: { referer: 'http://a/' } },
      { cookieJar: new sdk.CookieJar() },
      { body: new Blob(['a']).stream() },
      { ...upload, fetch: (request: Request) => fetch(request) },
      { ...upload, credentials: 'omit' as const },
      { ...upload, maxRedirects: 0 },
    ];
    return Promise.all(forbidden.map((options) => failure(http.post('echo', options))));
  });
  const causes = [
    'cookie header',
    'user-agent header',
    'referer header',
    'cookieJar',
    'stream',
    ...Array(3).fill('XMLHttpRequest'),
  ];
  expect(failures).toEqual(causes.map((cause) => expect.stringMatching(`^request: .*${cause}`)));
  expect(seen).toEqual([]);
});

test('credentials decide whether cookies go to another origin', async ({ page }) => {
  const cookies = await page.evaluate(async (url) => {
    await http.get('redirect');
    const include = { credentials: 'include' } as const;
    const calls = [{}, include, { ...include, onUploadProgress() {} }].map((options) =>
      http.post(url, { body: 'a', ...options }),
    );
    return Promise.all(calls.map(async (call) => (await (await call).json<{ cookie?: string }>()).cookie));
  }, `${away.url}/echo`);
  expect(cookies).toEqual([undefined, 'id=1', 'id=1']);
});

test('reports upload progress over HTTP/1.1', async ({ page }) => {
  const network = await page.context().newCDPSession(page);
  await network.send('Network.enable');
  await network.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 2e6,
  });
  const { steps, echo, header, redirected } = await page.evaluate(async () => {
    const steps: unknown[] = [];
    const multipart = { file: new File([new Uint8Array(2e6)], 'a.bin') };
    const response = await http.post('echo', {
      multipart,
      auth: { bearer: 't' },
      onUploadProgress: (step) => steps.push(step),
    });
    return {
      steps,
      echo: await response.json<{ length: number }>(),
      header: response.headers.get('x-reply'),
      redirected: response.redirected,
    };
  });
  expect(echo).toMatchObject({
    version: '1.1',
    authorization: 'Bearer t',
    'content-type': expect.stringContaining('boundary='),
  });
  expect(steps.length).toBeGreaterThan(1);
  expect([steps.at(-1), header, redirected]).toEqual([{ loaded: echo.length, total: echo.length }, 'yes', false]);
});

test('the deadline and the size limit hold, with and without upload progress', async ({ page }) => {
  const failures = await page.evaluate(() =>
    Promise.all(
      [undefined, () => {}].flatMap((onUploadProgress) =>
        [{ timeout: 300 }, { maxResponseBytes: 2 }].map((limit) =>
          failure(http.post('stall', { body: 'a', onUploadProgress, ...limit })),
        ),
      ),
    ),
  );
  expect(failures.map((text) => text.split(':')[0])).toEqual(['timeout', 'too-large', 'timeout', 'too-large']);
});

test('streams a download with progress and a rate limit', async ({ page }) => {
  const result = await page.evaluate(async () => {
    const steps: unknown[] = [];
    const { body } = await sdk.download(http, 'file', {
      bytesPerSecond: 5000,
      onDownloadProgress: (step) => steps.push(step),
    });
    return { text: await new Response(body).text(), steps };
  });
  expect(result).toEqual({ text: String(file), steps: [500, 1000].map((loaded) => ({ loaded, total: 1000 })) });
});

test('downloads in ranges, or whole when another origin hides Content-Range', async ({ page }) => {
  const download = (url: string) =>
    page.evaluate(
      async (url) => new Response((await sdk.downloadRanges(http, url, { partBytes: 250 })).body).text(),
      url,
    );
  expect([await download('file'), await download(`${away.url}/file`)]).toEqual([String(file), String(file)]);
  expect(seen).toEqual([...Array(5).fill('/file 206'), '/file 200']);
});

test("the cache revalidates, and leaves to the browser's own what it can't judge", async ({ page }) => {
  const results = await page.evaluate(
    async (urls) => {
      const cached = http.extend({ cache: new sdk.HttpCache() });
      const results = [];
      for (const url of urls) {
        await cached.get(url);
        const response = await cached.get(url);
        results.push([response.fromCache, await response.text()]);
      }
      return results;
    },
    ['tagged', 'tagged?vary=cookie', `${away.url}/tagged`],
  );
  expect(results).toEqual([true, false, false].map((fromCache) => [fromCache, 'tagged']));
  expect(seen).toEqual(Array(3).fill(['/tagged 200', '/tagged 304']).flat());
});

test('the pool, the RPC clients and the test fetch run in a page', async ({ page }) => {
  const results = await page.evaluate(async () => {
    const statuses = [];
    for await (const { response } of sdk.pool(http, ['echo', 'file'])) statuses.push(response?.status);
    const xml = '<methodResponse><params><param><value>é</value></param></params></methodResponse>';
    const fetch = sdk.createTestFetch(`HTTP/1.1 200 OK\n\n${xml}`, { body: sdk.serialize({ result: 'ü' }) });
    return [
      statuses,
      await new sdk.XmlRpcClient('rpc', { fetch }).call('a'),
      await new sdk.PhpRpcClient('rpc', { fetch }).call('a'),
    ];
  });
  expect(results).toEqual([[200, 200], 'é', 'ü']);
});

test('a POST is not repeated after a redirect that the browser followed', async ({ page }) => {
  const statuses = await page.evaluate(async () => [
    (await http.post('redirect?to=/busy', { json: 1, retry: 2 })).status,
    (await http.post('redirect?to=/busy', { json: 1, retry: 2, onUploadProgress() {} })).status,
  ]);
  expect([statuses, seen]).toEqual([[503, 503], Array(2).fill(['/redirect 302', '/busy 503']).flat()]);
});

test("the XSRF cookie and secretHeaders go to the page's origin only, redirects included", async ({ page }) => {
  const results = await page.evaluate(async (away) => {
    Object.assign(document, { cookie: 'XSRF-TOKEN=a%3D' });
    const guarded = http.extend({ beforeRequest: sdk.xsrfHeader(), retry: 0 });
    const team = http.extend({ headers: { 'x-team': 'a' }, secretHeaders: ['x-team'], retry: 0 });
    const tokenAt = async (url: string) => (await (await guarded.post(url)).json())['x-xsrf-token'];
    return [
      await tokenAt('redirect'),
      await tokenAt(`${away}/echo`),
      await failure(guarded.post(`redirect?to=${away}/leak`)),
      await failure(team.get(`${away}/redirect?to=${location.origin}/leak`)),
    ];
  }, away.url);
  expect(results).toEqual(['a=', undefined, expect.stringMatching(/^network/), expect.stringMatching(/^redirect/)]);
  expect(seen).not.toContain('/leak 200');
});

test('keepalive sends a small body, and refuses one that the browser would', async ({ page }) => {
  const failures = await page.evaluate(async () => [
    await failure(http.post('echo', { keepalive: true, body: 'a'.repeat(65_536) })),
    await failure(http.post('echo', { keepalive: true, body: 'a'.repeat(65_537) })),
  ]);
  expect(failures).toEqual(['none', expect.stringMatching(/^request: .*64 KiB/)]);
});
