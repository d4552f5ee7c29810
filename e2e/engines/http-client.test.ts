// The parts of the HTTP client that lean on what only a browser does: its redirects, its cookies and its Request.
import { build } from 'esbuild';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { serve } from '../../unit/support/loopback.js';
import { projectRoot } from '../support/entry-points.js';
import { script, site } from '../support/site.js';
import { inEachEngine } from './each-engine.js';

const stdin = { contents: "export { default } from 'ky';", resolveDir: projectRoot };
const [ky] = (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles;
const open = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' };

let seen: string[] = [];
const routes = {
  '/ky.js': () => script(ky.text),
  '/redirect': ({ url }) =>
    new Response(null, { status: 303, headers: { Location: new URL(url).searchParams.get('to') } }),
  '/busy': () => new Response(null, { status: 503 }),
  '/leak': () => new Response(null, { headers: open }),
  '/echo': async (request) => {
    const { method, headers } = request;
    const status = headers.get('authorization') === 'old' ? 401 : 200;
    return Response.json([method, headers.get('x-xsrf-token'), await request.text()], { status });
  },
  '/file': ({ headers }) => {
    const [first, last] = headers.get('range').match(/\d+/g).map(Number);
    const rules = { ETag: '"1"', 'Cache-Control': 'no-store', 'Content-Range': `bytes ${first}-${last}/10` };
    return new Response('0123456789'.slice(first, last + 1), { status: 206, headers: rules });
  },
};
const handler = site((request, path) => {
  if (routes[path]) seen.push(path);
  return routes[path]?.(request);
});
const [home, away] = await Promise.all([serve(handler), serve(handler)]);
const closed = await serve(handler);
await closed.close();
afterAll(() => Promise.all([home.close(), away.close()]));
beforeEach(() => {
  seen = [];
});

inEachEngine((page) => {
  beforeAll(() => page.goto(home.url));

  test("an application's ky refreshes a token, and the body is sent again", async () => {
    const echoes = await page.run(async () => {
      const [{ HttpClient }, { default: ky }] = [await load('/sdk/http.js'), await load('/ky.js')];
      const hooks = {
        beforeRequest: [
          (request, _, { retryCount }) => request.headers.set('authorization', retryCount ? 'new' : 'old'),
        ],
        afterResponse: [(_, __, { status }) => (status === 401 ? ky.retry() : undefined)],
      };
      const http = new HttpClient({ ky: ky.create({ hooks }) });
      const calls = [
        http.post('/echo', { json: 'é' }),
        http.post('/echo', { body: new Blob(['b']) }),
        http.get('/echo'),
      ];
      return Promise.all(calls.map(async (call) => (await call).json()));
    });
    expect(echoes).toEqual([
      ['POST', null, '"é"'],
      ['POST', null, 'b'],
      ['GET', null, ''],
    ]);
  });

  test('a network failure behind a wrapper is known in any language', async () => {
    const kind = await page.run(async (url) => {
      const { HttpClient } = await load('/sdk/http.js');
      const translate = (error) => {
        // Chromium has the same words in every language.
        if (error.message !== 'Failed to fetch')
          Object.defineProperty(error, 'message', { value: 'Verbindung verloren' });
        throw error;
      };
      const http = new HttpClient({ retry: 0, fetch: (request) => fetch(request).catch(translate) });
      return http.get(url).catch((error) => error.kind ?? `${error}`);
    }, closed.url);
    expect(kind).toBe('network');
  });

  test("sameOrigin and ky's redirect option stop a redirect", async () => {
    const results = await page.run(async (away) => {
      const [{ HttpClient }, { default: ky }] = [await load('/sdk/http.js'), await load('/ky.js')];
      const get = (options, url) =>
        new HttpClient({ retry: 0, ...options }).get(url).then(
          ({ status }) => status,
          ({ kind }) => kind,
        );
      return [
        await get({ sameOrigin: true }, '/redirect?to=/echo'),
        await get({ sameOrigin: true }, `${away}/leak`),
        await get({ sameOrigin: true }, `/redirect?to=${away}/leak`),
        await get({ ky: ky.create({ redirect: 'error' }) }, `/redirect?to=${away}/leak`),
      ];
    }, away.url);
    expect([results, seen.includes('/leak')]).toEqual([[200, 'request', 'network', 'redirect'], false]);
  });

  test("an XHTTP call goes through an application's ky, with a wrapper and without", async () => {
    const echoes = await page.run(async () => {
      const [{ XRequest, XResponse, XString }, { default: ky }] = [await load('/sdk/index.js'), await load('/ky.js')];
      const api = ky.create({ headers: { 'X-XSRF-TOKEN': 'ky' }, searchParams: { a: 1 }, onUploadProgress() {} });
      const parts = [{ arguments: [new XString('v', 'é')] }, {}, { method: 'GET' }];
      const requests = parts.map((part) => new XRequest({ host: '/echo', service: 's', action: 'a', ...part }));
      const echoes = [];
      for (const wrapper of [undefined, (request, init) => fetch(request.url, init)]) {
        const response = await XResponse.from(requests, { ky: api, fetch: wrapper });
        echoes.push(requests.map((_, index) => response.getReturn(index)));
      }
      return echoes;
    });
    expect(echoes).toEqual(
      Array(2).fill([
        ['POST', 'ky', 'v=%C3%A9'],
        ['POST', 'ky', ''],
        ['GET', 'ky', ''],
      ]),
    );
  });

  test('a form goes with its XSRF token and _method, and the token follows no redirect away', async () => {
    const results = await page.run(async (away) => {
      const { HttpClient, methodOverride, xsrfHeader } = await load('/sdk/http.js');
      Object.assign(document, { cookie: 'XSRF-TOKEN=a%3D' });
      const http = new HttpClient({ beforeRequest: [xsrfHeader(), methodOverride()], retry: 0 });
      const echo = await (await http.put('/echo', { form: { a: 1 }, keepalive: true })).json();
      return [echo, await http.post(`/redirect?to=${away}/leak`).catch(({ kind }) => kind)];
    }, away.url);
    expect([results, seen]).toEqual([
      [['POST', 'a=', '_method=PUT&a=1'], 'network'],
      ['/echo', '/redirect'],
    ]);
  });

  test('a POST is not repeated after its redirect', async () => {
    await page.run(async () => {
      const http = new (await load('/sdk/http.js')).HttpClient();
      await http.post('/redirect?to=/busy', { json: 1, retry: 2 });
      await http.post('/redirect?to=/busy', { json: 1, retry: 2, onUploadProgress() {} });
    });
    expect(seen).toEqual(['/redirect', '/busy', '/redirect', '/busy']);
  });

  test('a download in parts follows its redirect once', async () => {
    const text = await page.run(async () => {
      const { HttpClient, downloadRanges } = await load('/sdk/http.js');
      return new Response((await downloadRanges(new HttpClient(), '/redirect?to=/file', { partBytes: 5 })).body).text();
    });
    expect([text, seen]).toEqual(['0123456789', ['/redirect', '/file', '/file']]);
  });

  test('a stream as the body, and JSON that would be empty, are refused', async () => {
    const kinds = await page.run(async () => {
      const http = new (await load('/sdk/http.js')).HttpClient();
      const bodies = [{ body: new Blob(['a']).stream() }, { json: [new FormData()] }, { json: new File([], 'a') }];
      return Promise.all(bodies.map((options) => http.post('/echo', options).catch(({ kind }) => kind)));
    });
    expect([kinds, seen]).toEqual([Array(3).fill('request'), []]);
  });
});
