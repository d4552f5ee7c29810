import type { Deadline } from './deadline.js';
import { parseHttpDate } from './http-date.js';
import { TransportError } from './transport-error.js';

/** When a failed request is sent again. */
export interface RetryPolicy {
  /** How many more attempts may follow the first. */
  limit: number;
  /** By default, those that say "not now" rather than "no". */
  statusCodes?: readonly number[] | undefined;
}

/** What an attempt gave: a reply, or what it threw. */
export interface AttemptOutcome {
  reply?: { status: number; headers: Headers };
  error?: unknown;
}

/** A call with no time limit waits no longer than this for one retry. */
const longestWait = 60_000;

/** Milliseconds to wait before the next attempt, after `retries` earlier ones. Undefined when this outcome stands. */
export function retryDelay(
  { reply, error }: AttemptOutcome,
  retries: number,
  { limit, statusCodes = [408, 429, 500, 502, 503, 504] }: RetryPolicy,
  { endsAt, signal }: Deadline,
): number | undefined {
  // Unless the deadline has passed, a timeout is that of one attempt.
  const isPassing = reply
    ? statusCodes.includes(reply.status)
    : error instanceof TransportError && (error.kind === 'network' || error.kind === 'timeout');
  if (!isPassing || retries >= limit || signal.aborted) return undefined;

  const backoff = Math.min(200 * 2 ** retries, 5000) * (0.5 + Math.random() / 2);
  const header = reply?.headers.get('retry-after') ?? '';
  const asked = /^\d+$/.test(header) ? Number(header) * 1000 : parseHttpDate(header) - Date.now();
  const delay = Math.max(backoff, asked || 0);
  const timeLeft = endsAt < Infinity ? endsAt - performance.now() : longestWait;
  return delay <= timeLeft ? delay : undefined;
}
