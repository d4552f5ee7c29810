import type { ServerResponse } from 'node:http';
import { expect, test } from 'vitest';
import { HttpClient, pool } from 'xnode-sdk/http';
import { failureOf, start } from './servers.js';

test('yields each request as it ends, and a failure stops no other', async () => {
  let held: ServerResponse | undefined;
  const { url } = await start((reply, { url, body }) => {
    if (url === '/slow') held = reply;
    else if (url === '/broken') reply.destroy();
    else reply.end(body);
  });
  const requests = ['slow', new URL(`${url}/broken`), { url: 'echo', method: 'POST', json: 7 }];
  const outcomes = [];
  for await (const { index, request, response, error } of pool(new HttpClient({ baseUrl: url, retry: 0 }), requests, {
    concurrency: 2,
  })) {
    expect(request).toBe(requests[index]);
    if (outcomes.push([index, error?.kind ?? (await response?.text())]) === 2) held?.end('late');
  }
  expect(outcomes).toEqual([
    [1, 'network'],
    [2, '7'],
    [0, 'late'],
  ]);
});

test('keeps exactly as many in flight as the limit allows', async () => {
  const waiting: ServerResponse[] = [];
  const { url, load } = await start((reply) => {
    if (waiting.push(reply) === 12) for (const each of waiting.splice(0)) each.end();
  });
  const indexes = new Set();
  for await (const { index } of pool(new HttpClient(), Array(36).fill(url), { concurrency: 12 })) indexes.add(index);
  expect([indexes.size, load.peak]).toEqual([36, 12]);
});

test('takes from an endless source only as needed, and aborts the rest when the loop is left', async () => {
  const { url, load } = await start((reply, _, count) => count === 3 && reply.end());
  let taken = 0;
  function* endless() {
    for (;;) yield `${url}/${taken++}`;
  }
  for await (const _ of pool(new HttpClient(), endless(), { concurrency: 3 })) break;
  expect(taken).toBe(3);
  await expect.poll(() => load.open).toBe(0);
});

test('its signal ends the loop', async () => {
  const controller = new AbortController();
  const { url } = await start(() => controller.abort());
  expect((await failureOf(pool(new HttpClient(), [url, url], { signal: controller.signal }).next())).kind).toBe(
    'aborted',
  );
});

test('refuses a limit of 0', async () => {
  expect((await failureOf(pool(new HttpClient(), [], { concurrency: 0 }).next())).kind).toBe('request');
});
