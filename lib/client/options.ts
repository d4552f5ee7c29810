import { refuse } from '../protocol/exception.js';
import type { XDialect } from '../protocol/types.js';
import { joinSignals } from '../transport/deadline.js';
import type { Fetch } from '../transport/exchange.js';
import { type HeadersOption, headerPairs } from '../transport/headers.js';
import type { Ky } from '../transport/through-ky.js';

/** How a call is made. */
export interface XCallOptions {
  /**
   * The application's own instance of ky. Its hooks, headers, signal and options for `fetch` apply to every attempt.
   * Its `retry`, `timeout` and `throwHttpErrors` give way to the options here.
   */
  ky?: Ky;
  /** Stands in for the platform's `fetch`. */
  fetch?: Fetch;
  /** Sent with every request. A request's own headers win over these. */
  headers?: HeadersOption;
  /** `include` sends cookies to another origin. */
  credentials?: RequestInit['credentials'];
  signal?: AbortSignal;
  /** Milliseconds for each call, with its retries, or `Infinity`. By default 10 s, and a second for each 10 kB sent. */
  timeout?: number;
  /** How many times a failed request may be sent again. By default 0 for actions, and 2 for the other modes. */
  retry?: number;
  /** The longest body to read. 64 MiB by default. */
  maxResponseBytes?: number;
  /** The dialect to send. Both are always read. */
  dialect?: XDialect;
}

/** The names in `XCallOptions`, for the report of a mistyped one. */
export const callOptionNames = [
  'ky',
  'fetch',
  'headers',
  'credentials',
  'signal',
  'timeout',
  'retry',
  'maxResponseBytes',
  'dialect',
] as const satisfies readonly (keyof XCallOptions)[];

/** How a list of calls is made. */
export interface XOptions extends XCallOptions {
  /** How many requests are in flight at once. 6 by default. */
  concurrency?: number;
  /** Called as each request ends, well or badly. */
  onProgress?: (finished: number, total: number) => void;
}

/** A client's options under one call's. Headers add up, and either signal aborts. */
export function mergeOptions<Options extends XCallOptions>(shared: Options, own?: Partial<Options>): Options {
  if (!own) return shared;
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  const merged: Options = { ...shared, ...Object.fromEntries(given) };
  if (shared.signal && own.signal) merged.signal = joinSignals([shared.signal, own.signal]);
  merged.headers = Object.fromEntries([...headerPairs(shared.headers, refuse), ...headerPairs(own.headers, refuse)]);
  return merged;
}
