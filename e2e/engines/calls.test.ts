import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../../unit/support/loopback.js';
import { exampleNode, exampleXml } from '../../unit/support/services.js';
import { pageEntryPoints } from '../support/entry-points.js';
import { expectedResults } from '../support/main-jobs.js';
import { script, site } from '../support/site.js';
import { inEachEngine } from './each-engine.js';

const stalled = (headers) =>
  new Response(new ReadableStream({ start: (stream) => stream.enqueue(new Uint8Array(200_000).fill(49)) }), {
    headers,
  });

let attempts = 0;
const routes = {
  '/main-jobs.js': () => script(readFileSync(new URL('../support/main-jobs.js', import.meta.url))),
  '/xnode': (request) => exampleNode().process(request),
  '/stall': () => stalled({ Return: '2', 'Content-Type': 'application/octet-stream' }),
  '/redirect': () => new Response(null, { status: 303, headers: { Location: '/echo' } }),
  '/flaky': async (request) => new Response(await request.text(), { status: ++attempts % 2 ? 503 : 200 }),
  '/file': () => new Response('0123456789'.repeat(10_000)),
  '/echo': async (request) => Response.json({ method: request.method, body: await request.text() }),
};
const home = await serve(site((request, path) => routes[path]?.(request)));
const away = await serve(exampleNode({ cors: { origins: [home.url] } }).process);
afterAll(() => Promise.all([home.close(), away.close()]));

/** Runs in the page: calls `foo` with 33 and with 5, over the network or on a node made from `xml`. */
async function callFoo({ host, method, xml, timeout }) {
  const { XException, XInteger, XRequest, XResponse } = await load('/sdk/index.js');
  const { XNode } = await load('/sdk/server.js');
  function fooAction({ value }) {
    if (value <= 10) throw new XException('Value must be greater than 10', 99);
    return value * 100;
  }
  const fetch = xml && new XNode().register(xml, { fooAction }).process;
  const requests = [33, 5].map(
    (value) =>
      new XRequest({ host, method, service: 'example', action: 'foo', arguments: [new XInteger('value', value)] }),
  );
  const response = await XResponse.from(requests, { fetch, timeout });
  return [0, 1].map((index) => {
    const error = response.getError(index);
    return error ? `${error.kind} ${error.code}` : response.getReturn(index);
  });
}

inEachEngine((page) => {
  beforeAll(() => page.goto(home.url));

  test('every entry point does its main job', async () => {
    const results = await page.run(
      async (names) => (await load('/main-jobs.js')).runMainJobs(names, (name) => load(`/sdk/${name}.js`)),
      pageEntryPoints.map(({ name }) => name),
    );
    expect(results).toEqual(expectedResults({ hasDocument: true }));
  });

  for (const method of ['GET', 'POST']) {
    test.each([
      ['in the page', { host: 'https://example.com/xnode', xml: exampleXml }],
      ['of the same origin', { host: '/xnode' }],
      ['of another origin', { host: away.url }],
    ])(`${method} calls a node %s`, async (_, where) => {
      expect(await page.run(callFoo, { ...where, method })).toEqual([3300, 'action 99']);
    });
  }

  test('a call whose reply stalls times out', async () => {
    expect(await page.run(callFoo, { host: '/stall', timeout: 300 })).toEqual(
      Array(2).fill(expect.stringMatching(/^timeout/)),
    );
  });

  test.each(['the platform', 'a wrapper'])('the HTTP client sends each kind of body through %s', async (through) => {
    const bodies = await page.run(async (isWrapped) => {
      const { HttpClient } = await load('/sdk/http.js');
      const http = new HttpClient(isWrapped ? { fetch: (request) => fetch(request) } : {});
      const kinds = [
        { json: { name: 'Zoë' } },
        { form: { a: { b: 'é' } } },
        { body: new Blob(['blob']) },
        { multipart: { cv: new File(['hello'], 'cv.txt') } },
      ];
      return Promise.all(kinds.map(async (options) => (await (await http.post('/echo', options)).json()).body));
    }, through === 'a wrapper');
    expect(bodies).toEqual([
      '{"name":"Zoë"}',
      'a%5Bb%5D=%C3%A9',
      'blob',
      expect.stringMatching(/name="cv"; filename="cv.txt".*\r\n\r\nhello\r\n/s),
    ]);
  });

  test('the HTTP client follows a redirect, and sends the body again on a retry', async () => {
    const results = await page.run(async () => {
      const http = new (await load('/sdk/http.js')).HttpClient();
      const moved = await http.post('/redirect', { json: 1 });
      const retried = await http.put('/flaky', { body: 'again' });
      return [moved.redirected, await moved.json(), retried.status, await retried.text()];
    });
    expect(results).toEqual([true, { method: 'GET', body: '' }, 200, 'again']);
  });

  test('the HTTP client holds its deadline and size limit, and can be aborted', async () => {
    const kinds = await page.run(async () => {
      const http = new (await load('/sdk/http.js')).HttpClient();
      const controller = new AbortController();
      const limits = [
        { timeout: 300 },
        { maxResponseBytes: 1000 },
        { signal: controller.signal, onDownloadProgress: () => controller.abort() },
      ];
      const kinds = [];
      for (const options of limits) kinds.push(await http.get('/stall', options).catch(({ kind }) => kind));
      return kinds;
    });
    expect(kinds).toEqual(['timeout', 'too-large', 'aborted']);
  });

  test('the HTTP client reports progress, and streams a download', async () => {
    const results = await page.run(async () => {
      const { HttpClient, download } = await load('/sdk/http.js');
      const http = new HttpClient();
      const progress = {};
      await http.post('/echo', { body: 'x'.repeat(50_000), onUploadProgress: ({ loaded }) => (progress.up = loaded) });
      const { body } = await download(http, '/file', { onDownloadProgress: ({ loaded }) => (progress.down = loaded) });
      return [(await new Response(body).text()).length, progress];
    });
    expect(results).toEqual([100_000, { up: 50_000, down: 100_000 }]);
  });

  test('the test fetch sees the body of a request', async () => {
    const body = await page.run(async () => {
      const [{ HttpClient }, { createTestFetch }] = [await load('/sdk/http.js'), await load('/sdk/testing.js')];
      const fetch = createTestFetch('HTTP/1.1 200 OK\n\n');
      await new HttpClient({ fetch }).post('https://example.com/', { json: [1] });
      return fetch.lastRequest.text();
    });
    expect(body).toBe('[1]');
  });
});
