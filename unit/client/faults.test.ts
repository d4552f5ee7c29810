import { getEventListeners } from 'node:events';
import ky from 'ky';
import { expect, test, vi } from 'vitest';
import { XException, XInteger, XRequest, XResponse } from 'xnode-sdk';
import { XNode } from 'xnode-sdk/server';
import { faultyProxy } from '../support/faulty-proxy.js';
import { serve } from '../support/loopback.js';
import { exampleXml } from '../support/services.js';

// The full run is FAULT_CALLS=10000. Vitest itself fails a run that leaves an unhandled rejection.
const count = Number(process.env.FAULT_CALLS ?? 500);

/** The timers that the library has set and that have neither fired nor been cleared. */
function watchTimers() {
  const { setTimeout: set, clearTimeout: clear } = globalThis;
  const timers = { started: 0, pending: new Set() };
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((callback, ...rest) => {
    const timer = set(
      (...inputs) => {
        timers.pending.delete(timer);
        callback(...inputs);
      },
      ...rest,
    );
    if (/lib\/transport|ky\/distribution/.test(new Error().stack.split('\n', 5).join())) {
      timers.started++;
      timers.pending.add(timer);
    }
    return timer;
  });
  vi.spyOn(globalThis, 'clearTimeout').mockImplementation((timer) => {
    timers.pending.delete(timer);
    clear(timer);
  });
  return timers;
}

// Left to itself, this instance would repeat every call, and throw for a status.
const eager = ky.create({
  retry: { limit: 5, methods: ['get', 'post'] },
  hooks: {
    beforeRequest: [(request) => request.headers.set('Authorization', 'token')],
    afterResponse: [async (_request, _options, response) => void (await response.text())],
  },
});

test.each([
  [0, 'no', undefined],
  [2, 'no', undefined],
  [0, 'an', eager],
  [2, 'an', eager],
])(
  `${count} calls through a faulty proxy, with retry: %i and %s instance of ky, all settle and none is wrong`,
  { timeout: 600_000 },
  async (retry, _, instance) => {
    const runs = new Map();
    const node = new XNode().register(exampleXml, {
      fooAction({ value }) {
        runs.set(value, (runs.get(value) ?? 0) + 1);
        return value * 100;
      },
    });
    const server = await serve(node.process);
    const proxy = await faultyProxy(server.url, 20_240_229 + retry);
    const { signal } = new AbortController();
    const timers = watchTimers();

    const values = Array.from({ length: count }, (_, index) => 1_000_000 + index);
    const requests = values.map(
      (value) =>
        new XRequest({
          host: proxy.url,
          method: value % 2 ? 'GET' : 'POST',
          service: 'example',
          action: 'foo',
          arguments: [new XInteger('value', value)],
        }),
    );
    const response = await XResponse.from(requests, { ky: instance, retry, signal, timeout: 1500, concurrency: 24 });
    expect([timers.started >= count, timers.pending.size, getEventListeners(signal, 'abort').length]).toEqual([
      true,
      0,
      0,
    ]);
    await Promise.all([proxy.close(), server.close()]);

    let completed = 0;
    for (const [index, value] of values.entries()) {
      if (response.isComplete(index)) {
        completed++;
        expect(response.getReturn(index)).toBe(value * 100);
      } else {
        expect(response.getError(index)).toBeInstanceOf(XException);
      }
    }
    // A request that was cut short must not run with the digits that arrived.
    expect([...runs.keys()].filter((value) => value < values[0])).toEqual([]);
    const mostRuns = Math.max(...runs.values());
    expect([mostRuns <= retry + 1, mostRuns > 1]).toEqual([true, retry > 0]);
    expect(Math.min(...Object.values(proxy.faults))).toBeGreaterThan(0);
    expect(completed).toBeGreaterThan(count / 2);
    expect(completed).toBeLessThan(count);
  },
);
