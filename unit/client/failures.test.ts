import { getEventListeners, once } from 'node:events';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { XInteger, XRequest, XResponse, XSchema, XString } from 'xnode-sdk';
import { listen, serve } from '../support/loopback.js';
import { exampleNode, host } from '../support/services.js';

const foo = (url, value = 33, init?) =>
  new XRequest({ host: url, service: 'example', action: 'foo', arguments: [new XInteger('value', value)], ...init });
const ok = () => new Response('1', { headers: { Return: '2' } });

let server: Awaited<ReturnType<typeof listen>> | undefined;
afterEach(async () => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  await server?.close();
  server = undefined;
});

test.each([
  ['is allowed its time by default', {}, undefined],
  ['counts against a timeout that was given', { timeout: 10_000 }, 'timeout'],
  ['is given up after its allowance', {}, 'timeout', 111_000],
])('a slow upload of a megabyte %s', async (_, options, kind, duration = 100_000) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const fetch = async () => {
    await vi.advanceTimersByTimeAsync(duration);
    return ok();
  };
  const request = foo('https://example.com/').addArgument(new XString('file', 'a'.repeat(1e6)));
  expect((await XResponse.from(request, { ...options, fetch })).getError()?.kind).toBe(kind);
});

describe('a node that misbehaves', () => {
  test('gives timeout when it sends headers and then stalls, and the connection is closed', async () => {
    let closed: Promise<unknown>;
    server = await listen((_, reply) => {
      closed = once(reply, 'close');
      reply.writeHead(200, { Return: '2' }).write('1');
    });
    const response = await XResponse.from(foo(server.url), { timeout: 1000 });
    expect(response.getError()).toMatchObject({
      kind: 'timeout',
      status: 200,
      message: expect.stringContaining('1000 ms'),
    });
    await closed;
  });

  test('gives timeout even when the fetch option ignores its signal', async () => {
    const response = await XResponse.from(foo(host), { timeout: 20, fetch: () => new Promise(() => {}) });
    expect(response.getError().kind).toBe('timeout');
  });

  test('never reads a body that was cut short', async () => {
    server = await listen((_, reply) =>
      reply.writeHead(200, { Return: '2', 'Content-Length': 4 }).write('33', () => reply.destroy()),
    );
    expect((await XResponse.from(foo(server.url))).getError()).toMatchObject({
      kind: 'network',
      message: expect.stringContaining('cut short'),
    });
  });

  test('stops reading a body without end', async () => {
    server = await listen((_, reply) => {
      const write = () => reply.write('1'.repeat(65_536), (error) => error || write());
      reply.writeHead(200, { Return: '4' });
      write();
    });
    expect((await XResponse.from(foo(server.url), { maxResponseBytes: 100_000 })).getError()).toMatchObject({
      kind: 'reply',
      message: expect.stringContaining('limit of 100000 bytes'),
    });
  });

  test('does not follow a redirect', async () => {
    const listener = vi.fn((_, reply) => reply.writeHead(302, { Location: '/login' }).end());
    server = await listen(listener);
    expect((await XResponse.from(foo(server.url))).getError().code).toBe(103);
    expect(listener).toHaveBeenCalledOnce();
  });

  test('names the node but not the values when the connection is reset', async () => {
    server = await listen((request) => request.socket.destroy());
    const error = (await XResponse.from(foo(`${server.url}/x?key=secret`, 987_654, { method: 'GET' }))).getError();
    expect(error).toMatchObject({ kind: 'network', cause: expect.any(TypeError) });
    expect(error.message).toContain(`${server.url}/x `);
    expect(error.message).not.toMatch(/secret|987654/);
  });
});

describe('retries', () => {
  /** Runs a call on a fake clock, and gives the time of each attempt. */
  async function attempts(replies, options, init?) {
    vi.useFakeTimers({ now: Date.UTC(2030, 0), toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
    const times = [];
    const bodies = [];
    const fetch = async (request) => {
      times.push(Date.now() - Date.UTC(2030, 0));
      bodies.push(await request.text());
      return (replies[times.length - 1] ?? ok)();
    };
    let response: XResponse;
    XResponse.from(foo(host, 33, init), { fetch, ...options }).then((result) => {
      response = result;
    });
    while (!response) await vi.advanceTimersByTimeAsync(5);
    expect(vi.getTimerCount()).toBe(0);
    return { times, bodies, response };
  }
  const status = (status, headers?) => () => new Response('', { status, headers });
  const reset = () => Promise.reject(new TypeError('fetch failed'));

  test.each(['GET', 'POST'])('an action by %s is sent once unless retry is set', async (method) => {
    expect((await attempts([reset], {}, { method })).times).toHaveLength(1);
    expect((await attempts([status(503)], {}, { method })).times).toHaveLength(1);
  });

  test('the other modes are tried three times', async () => {
    const { times, response } = await attempts([reset, reset, reset], {}, { mode: 'info' });
    expect(times).toHaveLength(3);
    expect(response.getError().kind).toBe('network');
  });

  test('the whole body goes again, after waits that grow and vary', async () => {
    const random = vi.spyOn(Math, 'random').mockReturnValue(0);
    const shortest = await attempts([reset, status(503), reset], { retry: 3 });
    random.mockReturnValue(0.99);
    const longest = await attempts([reset, status(503), reset], { retry: 3 });
    random.mockRestore();
    expect(shortest.bodies).toEqual(Array(4).fill('value=33'));
    expect(shortest.response.getReturn()).toBe(1);
    expect(shortest.times.map((time) => Math.floor(time / 100))).toEqual([0, 1, 3, 7]);
    expect(longest.times[3]).toBeGreaterThan(1300);
  });

  test.each(['3', 'Tue, 01 Jan 2030 00:00:03 GMT'])('waits for Retry-After: %s', async (value) => {
    expect(Math.floor((await attempts([status(429, { 'Retry-After': value })], { retry: 1 })).times[1] / 100)).toBe(30);
  });

  test('reads an asctime Retry-After as GMT in any time zone', async () => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    const { times } = await attempts([status(429, { 'Retry-After': 'Tue Jan  1 00:00:03 2030' })], { retry: 1 });
    expect([new Date(0).getHours(), Math.floor(times[1] / 100)]).toEqual([9, 30]);
  });

  test('waits no more than a minute when there is no deadline', async () => {
    const { times } = await attempts([status(503, { 'Retry-After': '86400' })], { retry: 1, timeout: Infinity });
    expect(times).toHaveLength(1);
  });

  test('gives the refusal at once when Retry-After is past the deadline', async () => {
    const { times, response } = await attempts([status(503, { 'Retry-After': '3600' })], { retry: 5 });
    expect([times.length, response.getError().status]).toEqual([1, 503]);
  });

  test('never follow a 550, even one whose body is lost', async () => {
    const broken = () =>
      new Response(new ReadableStream({ pull: (stream) => stream.error(new Error()) }), {
        status: 550,
        headers: { Exception: 'No;9' },
      });
    for (const reply of [status(550, { Exception: 'No;9', 'Retry-After': '0' }), broken]) {
      const { times, response } = await attempts([reply], { retry: 3 });
      expect([times.length, response.getError().code]).toEqual([1, 9]);
    }
  });
});

describe('a batch', () => {
  test('keeps its order and the other results when one request times out and one is refused', async () => {
    const node = exampleNode();
    server = await serve((request) => (request.url.endsWith('stall') ? new Promise(() => {}) : node.process(request)));
    const { url } = server;
    const onProgress = vi.fn();
    const response = await XResponse.from(
      [foo(`${url}/stall`), foo(url, 11), foo(url, 5), new XRequest(), foo(url, 12)],
      { timeout: 1500, onProgress },
    );
    expect([0, 2, 3].map((index) => response.getError(index).kind)).toEqual(['timeout', 'action', 'request']);
    expect([response.getReturn(1), response.getReturn(4), response.isComplete(1), response.isComplete()]).toEqual([
      1100,
      1200,
      true,
      false,
    ]);
    expect(onProgress.mock.calls).toEqual([1, 2, 3, 4, 5].map((finished) => [finished, 5]));
  });

  test.each([
    [undefined, 6],
    [2, 2],
    [Number.POSITIVE_INFINITY, 20],
  ])('with concurrency %s runs %i at once', async (concurrency, expected) => {
    let [running, most] = [0, 0];
    const fetch = async () => {
      most = Math.max(most, ++running);
      await new Promise((resolve) => setTimeout(resolve, 5));
      running--;
      return ok();
    };
    const response = await XResponse.from(Array(20).fill(foo(host)), { fetch, concurrency });
    expect([most, response.length, response.isComplete()]).toEqual([expected, 20, true]);
  });

  test('sends each request as it stood when the batch began', async () => {
    const request = foo(host, 11);
    const pending = XResponse.from([request, request], { fetch: exampleNode().process, concurrency: 1 });
    request.setArguments([new XInteger('value', 12)]);
    expect((await pending).getReturn(1)).toBe(1100);
  });

  test('sends nothing more once aborted, and lets go of the signal', async () => {
    const controller = new AbortController();
    const fetch = vi.fn(ok);
    const options = { fetch, concurrency: 1, signal: controller.signal, onProgress: () => controller.abort('why') };
    const response = await XResponse.from([foo(host), foo(host)], options);
    expect(response.getReturn(0)).toBe(1);
    expect(response.getError(1)).toMatchObject({ kind: 'aborted', cause: 'why' });
    expect(fetch).toHaveBeenCalledOnce();
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('makes Node warn of no leak when many calls share a signal, and aborts them all', async () => {
    const warn = vi.spyOn(process, 'emitWarning');
    const controller = new AbortController();
    const options = { fetch: () => new Promise(() => {}), concurrency: 50, signal: controller.signal };
    const pending = XResponse.from(Array(50).fill(foo(host)), options);
    controller.abort();
    expect([(await pending).getError(49).kind, warn.mock.calls]).toEqual(['aborted', []]);
  });

  test('says what it needs in place of a plain object', async () => {
    for (const mistake of [{ host }, [foo(host), null], undefined]) {
      await expect(XResponse.from(mistake)).rejects.toThrow('must be an XRequest');
    }
    expect(() => foo(host).setArguments({ value: 33 })).toThrow('must be an array of values such as XInteger');
    expect(() => foo(host).setArguments([33])).toThrow('such as XInteger');
    expect(() => foo(host).addArgument('value', 33)).toThrow('such as XInteger');
  });

  test.each([
    [{ credentials: true }, 'same-origin'],
    [{ retry: { limit: 2 } }, 'must be a number'],
  ])('refuses the option %j, and says what it takes', async (options, message) => {
    const error = (await XResponse.from(foo(host), options)).getError();
    expect([error.kind, error.message]).toEqual(['request', expect.stringContaining(message)]);
  });

  test('may be empty, but needs a concurrency of 1 or more', async () => {
    expect((await XResponse.from([])).length).toBe(0);
    await expect(XResponse.from([foo(host)], { concurrency: 0 })).rejects.toThrow('concurrency');
  });
});

test('either of two signals aborts a call where AbortSignal.any is missing', async () => {
  vi.spyOn(AbortSignal, 'any', 'get').mockReturnValue(undefined);
  for (const index of [0, 1]) {
    const controllers = [new AbortController(), new AbortController()];
    const [shared, signal] = controllers.map((controller) => controller.signal);
    const example = await XSchema.load(host, 'example', '1.*', {
      fetch: exampleNode().process,
      signal: shared,
      retry: 0,
    });
    const pending = example.foo({ value: 33 }, { signal, fetch: () => new Promise(() => {}) });
    controllers[index].abort('why');
    await expect(pending).rejects.toMatchObject({ kind: 'aborted', cause: 'why' });
  }
});
