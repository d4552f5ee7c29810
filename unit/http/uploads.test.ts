import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { HttpClient } from 'xnode-sdk/http';
import { listen } from '../support/loopback.js';
import { failureOf } from './servers.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => vi.useRealTimers());

/** A server on whose line `size` bytes take a minute of the fake clock. After `stallAt` bytes it takes no more. */
async function slowLine(size, stallAt = Infinity) {
  const { url, close } = await listen((request, reply) => {
    let received = 0;
    request.on('end', () => reply.end(`${received}`));
    request.on('data', ({ length }) => {
      received += length;
      vi.advanceTimersByTime((length / size) * 60_000);
      if (received < stallAt) return;
      request.pause();
      const clock = setInterval(() => vi.advanceTimersByTime(1000), 1);
      onTestFinished(() => clearInterval(clock));
    });
  });
  onTestFinished(close);
  return url;
}

const large = new Blob(Array(60).fill(new Blob([new Uint8Array(1e6)])));

test.each([
  ['a large Blob', large.size, () => ({ body: large })],
  ['a stream', large.size, () => ({ body: large.stream() })],
  ['text, whose progress is not seen', 1e6, () => ({ body: 'a'.repeat(1e6) })],
])('with no timeout, an upload of %s may take a minute', async (_, size, options) => {
  expect(await (await new HttpClient().post(await slowLine(size), options())).text()).toBe(`${size}`);
});

test('a timeout that was given covers the upload', async () => {
  const sent = new HttpClient({ timeout: 30_000 }).post(await slowLine(large.size), { body: large });
  expect((await failureOf(sent)).kind).toBe('timeout');
});

test('with no timeout, an upload that stalls is given up', async () => {
  const startedAt = Date.now();
  expect((await failureOf(new HttpClient().post(await slowLine(large.size, 1e6), { body: large }))).kind).toBe(
    'timeout',
  );
  // By its size alone it would have had 100 minutes.
  expect(Date.now() - startedAt).toBeLessThan(20 * 60_000);
});
