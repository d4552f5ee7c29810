import type { ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { download, downloadRanges, HttpClient, HttpResponse, type RangeOptions } from 'xnode-sdk/http';
import { failureOf, readAll, resetMidBody, type Seen, sendWithoutEnd, stallMidBody, start } from './servers.js';

const file = Buffer.from(Array.from({ length: 1050 }, (_, index) => index % 251));

describe('download', () => {
  test('gives the first bytes before the last have come, and lets go when cancelled', async () => {
    const { url, load } = await start(stallMidBody);
    const response = await download(new HttpClient(), url);
    const reader = response.body.getReader();
    expect([response.isSuccessful(), Buffer.from((await reader.read()).value ?? []).toString()]).toEqual([
      true,
      'part',
    ]);
    const waiting = reader.read();
    await reader.cancel();
    expect((await waiting).done).toBe(true);
    await expect.poll(() => load.open).toBe(0);
  });

  test.each([
    ['timeout', stallMidBody, { timeout: 500 }],
    ['network', resetMidBody, {}],
    ['too-large', sendWithoutEnd, { maxResponseBytes: 1e6 }],
  ])('fails mid-body with kind %s', async (kind, answer, options) => {
    const { url, load } = await start(answer);
    const { body } = await download(new HttpClient(), url, options);
    expect((await failureOf(readAll(body))).kind).toBe(kind);
    await expect.poll(() => load.open).toBe(0);
  });

  test('lets go of the replies that it retries or throws for', async () => {
    const { url, load, seen } = await start((reply) => reply.writeHead(503).write('a'));
    expect((await failureOf(download(new HttpClient({ throwOnError: true, retry: 1 }), url))).status).toBe(503);
    expect(seen).toHaveLength(2);
    await expect.poll(() => load.open).toBe(0);
  });

  test('streams the reply that a hook puts in place', async () => {
    const { url, load } = await start(stallMidBody);
    const { status, body } = await download(new HttpClient(), url, {
      afterResponse: () => new HttpResponse('mine', { status: 201 }),
    });
    expect([status, String(await readAll(body))]).toEqual([201, 'mine']);
    await expect.poll(() => load.open).toBe(0);
  });

  test('gives a tenth of the rate every tenth of a second', async () => {
    vi.useFakeTimers();
    let loaded = 0;
    const http = new HttpClient({
      fetch: () => new Response(file),
      onDownloadProgress: (progress) => ({ loaded } = progress),
    });
    const bytes = readAll((await download(http, 'http://127.0.0.1/', { bytesPerSecond: 500 })).body);
    await vi.advanceTimersByTimeAsync(1050);
    expect(loaded).toBe(500);
    await vi.advanceTimersByTimeAsync(1100);
    expect(await bytes).toEqual(file);
  });

  test.each([
    [false, 1050],
    [true, undefined],
  ])('with compression %s, progress has a total of %s', async (isCompressed, total) => {
    const { url } = await start((reply) =>
      isCompressed ? reply.setHeader('content-encoding', 'gzip').end(gzipSync(file)) : reply.end(file),
    );
    const onDownloadProgress = vi.fn();
    await new HttpClient().get(url, { onDownloadProgress });
    expect(onDownloadProgress).toHaveBeenLastCalledWith({ loaded: 1050, total });
  });
});

describe('downloadRanges', () => {
  function serveRange(
    reply: ServerResponse,
    { headers }: Seen,
    { content = file, version = { etag: '"1"' } as object, most = Infinity } = {},
  ) {
    const [start, last] = headers.range?.match(/\d+/g)?.map(Number) ?? [];
    if (start === undefined) return reply.writeHead(200, { ...version }).end(content);
    if (start >= content.length) return reply.writeHead(416).end();
    const part = content.subarray(start, Math.min(last + 1, start + most));
    return reply
      .writeHead(206, { ...version, 'content-range': `bytes ${start}-${start + part.length - 1}/${content.length}` })
      .end(part);
  }
  const getInParts = async (url: string, options?: RangeOptions) =>
    readAll((await downloadRanges(new HttpClient({ throwOnError: true }), url, { partBytes: 100, ...options })).body);

  test('joins parts that end out of order, as one 200 reply', async () => {
    const { url, seen, load } = await start((reply, request, count) =>
      setTimeout(() => serveRange(reply, request), count % 3 ? 5 : 60),
    );
    const onDownloadProgress = vi.fn();
    const response = await downloadRanges(new HttpClient(), url, {
      partBytes: 100,
      concurrency: 3,
      onDownloadProgress,
    });
    expect([response.status, response.statusText, response.headers.get('content-length')]).toEqual([200, 'OK', '1050']);
    expect(await readAll(response.body)).toEqual(file);
    expect(seen).toHaveLength(11);
    expect([2, 3]).toContain(load.peak);
    expect(onDownloadProgress).toHaveBeenLastCalledWith({ loaded: 1050, total: 1050 });
  });

  test.each([
    ['ignores Range', (reply) => reply.end(file), 1],
    ['gives no validator', (reply, request) => serveRange(reply, request, { version: {} }), 2],
    ['gives only a weak ETag', (reply, request) => serveRange(reply, request, { version: { etag: 'W/"1"' } }), 2],
    ['sends smaller parts than asked', (reply, request) => serveRange(reply, request, { most: 75 }), 14],
    [
      'stops honouring Range',
      (reply, request, count) => serveRange(reply, count > 2 ? { ...request, headers: {} } : request),
      4,
    ],
    [
      'sends the wrong part',
      (reply, request, count) => serveRange(reply, count === 2 ? { ...request, headers: { range: '0-99' } } : request),
      3,
    ],
    [
      'resets a later part',
      (reply, request, count) => (count === 3 ? reply.destroy() : serveRange(reply, request)),
      12,
    ],
    [
      'resets the first part',
      (reply, request, count) =>
        count > 1
          ? serveRange(reply, request)
          : reply
              .writeHead(206, { etag: '"1"', 'content-range': 'bytes 0-99/1050' })
              .write(file.subarray(0, 9), () => setTimeout(() => reply.destroy(), 50)),
      12,
    ],
  ])('gets the file from a server that %s', async (_, answer, requests) => {
    const { url, seen } = await start(answer);
    expect(await getInParts(url, { concurrency: 1 })).toEqual(file);
    expect(seen).toHaveLength(requests);
  });

  test.each([0, 1, 100, 101])('gets a file of %i bytes', async (length) => {
    const content = file.subarray(0, length);
    const { url } = await start((reply, request) => serveRange(reply, request, { content }));
    expect(await getInParts(url)).toEqual(content);
  });

  test.each([
    ['ETag', {}, { version: { etag: '"2"' } }],
    ['date', { version: { 'last-modified': 'Monday' } }, { version: { 'last-modified': 'Tuesday' } }],
    ['length', {}, { content: Buffer.concat([file, file]) }],
    ['length, to less than was read', {}, { content: file.subarray(0, 10) }],
  ])('notices a file that changed its %s', async (_, before, after) => {
    const { url } = await start((reply, request, count) => serveRange(reply, request, count > 3 ? after : before));
    expect((await failureOf(getInParts(url))).kind).toBe('changed');
  });

  test.each([
    ['timeout', { timeout: 300 }],
    ['too-large', { maxResponseBytes: 50 }],
  ])('stops every part on %s', async (kind, options) => {
    const { url, load } = await start((reply, request, count) => count === 1 && serveRange(reply, request));
    expect((await failureOf(getInParts(url, options))).kind).toBe(kind);
    await expect.poll(() => load.open).toBe(0);
  });

  test("the client's size limit and progress are for the whole file", async () => {
    const { url } = await start((reply, request) => serveRange(reply, request));
    const onDownloadProgress = vi.fn();
    const { body } = await downloadRanges(new HttpClient({ maxResponseBytes: 250, onDownloadProgress }), url, {
      partBytes: 100,
    });
    expect((await failureOf(readAll(body))).kind).toBe('too-large');
    expect(onDownloadProgress.mock.calls.flat()).toEqual([100, 200].map((loaded) => ({ loaded, total: 1050 })));
  });

  test('returns an error reply as it is', async () => {
    const { url } = await start((reply) => reply.writeHead(404).end());
    expect((await downloadRanges(new HttpClient(), url)).status).toBe(404);
  });
});
