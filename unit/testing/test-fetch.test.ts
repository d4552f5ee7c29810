import ky from 'ky';
import { describe, expect, test } from 'vitest';
import { XException, XInteger, XRequest, XResponse, XSchema } from 'xnode-sdk';
import { createClient, defineService } from 'xnode-sdk/contract';
import { downloadRanges, HttpClient, HttpResponse } from 'xnode-sdk/http';
import { PhpRpcClient, XmlRpcClient } from 'xnode-sdk/rpc';
import { createTestFetch, type TestFetch } from 'xnode-sdk/testing';

const baseUrl = 'http://127.0.0.1/';

test('answers in order, from replies of every form', async () => {
  const shared = new Response('5');
  const fetch = createTestFetch('HTTP/1.1 200 OK\n\n1', Buffer.from('HTTP/1.1 200 OK\n\n2'));
  fetch.queue(
    { json: 3 },
    new HttpResponse('4'),
    shared,
    shared,
    ({ method }) => ({ body: method }),
    'HTTP/1.1 204\n\n',
  );
  const http = new HttpClient({ baseUrl, fetch });
  const bodies = [];
  while (fetch.pending > 0) bodies.push(await (await http.get('')).text());
  expect(bodies).toEqual(['1', '2', '3', '4', '5', '5', 'GET', '']);
});

test('reads back what was sent, in the order of sending', async () => {
  const fetch = createTestFetch({}, {});
  const http = new HttpClient({ baseUrl, fetch });
  await Promise.all([
    http.post('a', { multipart: { file: new File(['x'.repeat(1e6)], 'x.txt') } }),
    http.put('b?c=d', { json: [1] }),
  ]);
  expect((await fetch.requests[0].formData()).get('file')).toMatchObject({ name: 'x.txt', size: 1e6 });
  expect(fetch.lastRequest?.json()).toEqual([1]);
  expect(String(fetch.lastRequest)).toBe(
    'PUT /b?c=d HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\n\r\n[1]',
  );
  fetch.queue({}).reset();
  expect([fetch.requests, fetch.pending]).toEqual([[], 0]);
});

test('fails the next request only, ahead of the queue', async () => {
  const fetch = createTestFetch({ status: 201 }).failNext();
  const http = new HttpClient({ baseUrl, fetch });
  await expect(http.post('')).rejects.toMatchObject({ kind: 'network' });
  expect([(await http.post('')).status, fetch.requests.length]).toEqual([201, 2]);
});

test('says so when nothing is queued', async () => {
  await expect(createTestFetch()(baseUrl, { method: 'POST' })).rejects.toThrow(`no reply queued for POST ${baseUrl}`);
  await expect(new HttpClient({ fetch: createTestFetch() }).post(baseUrl)).rejects.toThrow('NO_REPLY_QUEUED');
});

test('refuses a wrong reply as it is queued', () => {
  expect(() => createTestFetch('hello')).toThrow(/status line/);
  expect(() => createTestFetch({ id: 1 } as never)).toThrow(/has no "id"/);
  expect(() => createTestFetch({ body: '', json: 1 })).toThrow(/not both/);
  expect(() => createTestFetch({ body: { id: 1 } } as never)).toThrow(/queue { json/);
  for (const reply of [new Error(), Promise.resolve({}), undefined]) {
    expect(() => createTestFetch(reply as never)).toThrow(/must be an object.*failNext/);
  }
});

test("gives each reply its request's URL, as fetch does", async () => {
  const reply = new Response();
  const fetch = createTestFetch(reply, reply);
  expect([(await fetch(`${baseUrl}a#top`)).url, (await fetch(baseUrl)).url]).toEqual([`${baseUrl}a`, baseUrl]);
});

test('a stalled reply gives way to the signal', async () => {
  const controller = new AbortController();
  const call = createTestFetch(() => new Promise(() => controller.abort('enough')))(baseUrl, {
    signal: controller.signal,
  });
  await expect(call).rejects.toBe('enough');
});

test('works for the XHTTP client', async () => {
  const fetch = createTestFetch('HTTP/1.1 200 OK\nReturn: 2\n\n3300', {
    status: 550,
    headers: { exception: 'Too%20small;99' },
  });
  const request = new XRequest({
    host: baseUrl,
    service: 'example;1.0',
    action: 'foo',
    arguments: [new XInteger('value', 33)],
  });
  expect((await XResponse.from(request, { fetch })).getReturn()).toBe(3300);
  expect(fetch.lastRequest?.headers.get('action')).toBe('foo');
  expect((await XResponse.from(request, { fetch })).getError()).toMatchObject({ kind: 'action', code: 99 });
  expect((await XResponse.from(request, { fetch: fetch.failNext() })).getError()?.kind).toBe('network');
});

test("a handler's failed assertion rejects the call, and is not retried", async () => {
  const fetch = createTestFetch(({ method }) => {
    expect(method).toBe('POST');
    return {};
  }, {});
  await expect(new HttpClient({ fetch }).get(baseUrl)).rejects.toMatchObject({ name: 'AssertionError' });
  expect(fetch.pending).toBe(1);
});

describe("a handler's error", () => {
  const host = baseUrl;
  const request = new XRequest({ host, service: 'shop', action: 'list' });
  const shop = defineService({ name: 'shop', version: '1.0', actions: { list: { idempotent: true } } });
  const calls: Record<string, (fetch: TestFetch) => Promise<unknown>> = {
    'XResponse.from': (fetch) => XResponse.from(request, { fetch, retry: 2 }),
    'XSchema.load': (fetch) => XSchema.load(host, 'shop', '1.*', { fetch }),
    createClient: (fetch) => createClient(shop, { host, fetch }).list(),
    'a shared call': (fetch) => createClient(shop, { host, fetch, share: ['list'] }).list(),
    'an instance of ky': (fetch) => createClient(shop, { host, ky: ky.create({ fetch }) }).list(),
    'a wrapper': (fetch) => createClient(shop, { host, fetch: (sent) => fetch(sent) }).list(),
    XmlRpcClient: (fetch) => new XmlRpcClient(host, { fetch, retry: 2 }).call('list'),
    PhpRpcClient: (fetch) => new PhpRpcClient(host, { fetch, retry: 2 }).call('list'),
  };

  test.each(Object.entries(calls))('comes out of %s as it is, with no retry', async (_, send) => {
    const error = new Error('expected GET to be POST');
    const fetch = createTestFetch(() => Promise.reject(error), {});
    await expect(send(fetch)).rejects.toBe(error);
    expect(fetch.pending).toBe(1);
  });

  test("is the call's own failure if it is an XException or a network failure", async () => {
    const exception = new XException('Sold out', 7);
    const fetch = createTestFetch(
      () => Promise.reject(exception),
      () => Promise.reject(new TypeError('fetch failed')),
    );
    const response = await XResponse.from([request, request], { fetch, concurrency: 1 });
    expect(response.getError(0)).toBe(exception);
    expect(response.getError(1)?.kind).toBe('network');
  });
});

test("a handler's error comes out of a later part of a download", async () => {
  const error = new TypeError('mine');
  const first = { status: 206, headers: { etag: '"1"', 'content-range': 'bytes 0-0/2' }, body: 'a' };
  const fetch = createTestFetch(first, () => Promise.reject(error));
  const { body } = await downloadRanges(new HttpClient({ fetch }), baseUrl, { partBytes: 1 });
  await expect(new Response(body).text()).rejects.toBe(error);
});

test("failNext's error is a network failure to a client, and itself to any other caller", async () => {
  const cause = new Error('down');
  const fetch = createTestFetch().failNext(cause).failNext(cause);
  await expect(new HttpClient({ fetch }).post(baseUrl)).rejects.toMatchObject({ kind: 'network', cause });
  await expect(fetch(baseUrl)).rejects.toBe(cause);
});
