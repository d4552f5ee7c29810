import { warnOfUnknownOptions } from '../../options/spelling.js';
import { joinSignals } from '../../transport/deadline.js';
import { checkNumbers, HttpError, refuse } from '../errors/http-error.js';
import type { HttpResponse } from '../message/http-response.js';
import type { HttpMethodOptions } from '../request/options.js';
import type { HttpClient } from './http-client.js';

/** A URL to get, or a URL with a request's options. */
export type PoolRequest = string | URL | (HttpMethodOptions & { url: string | URL });

/** How one request of a pool ended. `index` is its place among the requests. */
export type PoolResult<Item = PoolRequest> = { index: number; request: Item } & (
  | { response: HttpResponse; error?: undefined }
  | { response?: undefined; error: HttpError }
);

/** How a pool runs. */
export interface PoolOptions {
  /** How many requests are in flight or waiting to be taken at once. 6 by default. */
  concurrency?: number;
  /** Aborts the requests in flight, and ends the loop with an `HttpError`. */
  signal?: AbortSignal;
}

/**
 * Runs requests, a few at a time, and yields each as it ends. One that fails doesn't stop the others.
 * Requests are taken only as there is room, so they may be endless. Leaving the loop aborts those in flight.
 *
 * @example
 * ```ts no-run
 * import { HttpClient, pool } from 'xnode-sdk/http';
 *
 * for await (const { response, error } of pool(new HttpClient(), ['/a', '/b'], { concurrency: 2 })) {
 *   console.log(error ? error.kind : response.status);
 * }
 * ```
 */
export async function* pool<Item extends PoolRequest>(
  client: HttpClient,
  requests: Iterable<Item>,
  poolOptions: PoolOptions = {},
): AsyncGenerator<PoolResult<Item>, void> {
  warnOfUnknownOptions('pool', poolOptions, ['concurrency', 'signal']);
  const { concurrency = 6, signal } = poolOptions;
  checkNumbers(1, { concurrency });
  if (typeof requests !== 'object') refuse('A pool takes an HttpClient and a list of requests.');
  const stop = new AbortController();
  const ended: Promise<PoolResult<Item>>[] = [];
  let wake: (() => void) | undefined;
  let started = 0;
  let taken = 0;

  async function run(request: Item, index: number): Promise<PoolResult<Item>> {
    const item: PoolRequest = request;
    const { url, ...options } =
      typeof item === 'string' || item instanceof URL ? { url: item, signal: undefined } : item;
    const signals = [stop.signal, signal, options.signal].filter((each) => each !== undefined);
    try {
      return { index, request, response: await client.request(url, { ...options, signal: joinSignals(signals) }) };
    } catch (error) {
      // Anything else is a fault in the caller's own hook, which ends the loop.
      if (error instanceof HttpError) return { index, request, error };
      throw error;
    }
  }

  async function take(): Promise<PoolResult<Item>> {
    if (ended.length === 0) await new Promise<void>((resolve) => (wake = resolve));
    if (signal?.aborted) throw new HttpError('aborted', 'The pool was aborted.', { cause: signal.reason });
    taken++;
    return ended.shift() as Promise<PoolResult<Item>>;
  }

  try {
    for (const request of requests) {
      const result = run(request, started++);
      const finish = (): void => {
        ended.push(result);
        wake?.();
      };
      result.then(finish, finish);
      if (started - taken + 1 > concurrency) yield await take();
    }
    while (taken < started) yield await take();
  } finally {
    stop.abort();
  }
}
