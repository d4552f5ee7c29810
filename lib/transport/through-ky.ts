import ky, { type KyInstance, type Options } from 'ky';
import type { Deadline } from './deadline.js';
import type { Fetch } from './exchange.js';
import { type RetryPolicy, retryDelay } from './retry-delay.js';

/** An instance of ky, as `ky.create` gives one. Only its outline is named here, so any copy of ky will do. */
export interface Ky {
  (url: never, options: never): Promise<unknown>;
  extend(defaults: never): unknown;
}

/** Makes one attempt. `request` is as the instance's hooks left it, and `fetcher` is the instance's own `fetch`. */
export type Exchange = (request: Request, fetcher: Fetch | undefined) => Promise<Response>;

/** Beyond our own retries, a hook may ask for this many with `ky.retry()`. It is the default limit in ky. */
const mostForcedRetries = 2;

/**
 * Has ky run an instance's hooks around `exchange`, and schedule the retries that `policy` allows.
 * It resolves with the last reply whatever its status. What `exchange` or a hook throws comes out as it is.
 * ky keeps a copy of the body in `init` for as long as it may retry, so a large one is for `exchange` to attach.
 */
export function throughKy(
  instance: Ky | undefined,
  url: URL,
  init: RequestInit,
  deadline: Deadline,
  exchange: Exchange,
  policy: RetryPolicy,
): Promise<Response> {
  let lastAttempt: Promise<Response> | undefined;
  let retries = 0;
  /** Above 0 from a failure that will be retried until ky asks how long to wait. */
  let nextDelay = 0;
  const willRetry = (): boolean => nextDelay > 0;

  const optionsOver = (own: Options): Options => ({
    ...init,
    credentials: init.credentials ?? own.credentials,
    // The instance's pairs would otherwise replace the URL's.
    searchParams: own.searchParams && url.search,
    // Only hooks and waits need the signal, and following it takes time.
    signal: policy.limit || instance ? deadline.signal : undefined,
    // ky's own timeout stops at the headers.
    timeout: false,
    throwHttpErrors: willRetry,
    retry: {
      limit: policy.limit + mostForcedRetries,
      methods: [init.method ?? 'GET'],
      shouldRetry: willRetry,
      jitter: false,
      backoffLimit: Number.POSITIVE_INFINITY,
      delay() {
        const delay = nextDelay;
        nextDelay = 0;
        return delay;
      },
    },
    async fetch(request) {
      lastAttempt = exchange(request as Request, own.fetch);
      nextDelay = await retryDelay(lastAttempt, retries++, policy, deadline);
      return lastAttempt;
    },
  });

  // When a hook has asked for too many attempts, or returned `ky.stop`, the last one stands.
  return deadline.run(async () => {
    try {
      // An instance shows its own options only to a function that extends it.
      const reply = await (instance ? (instance as KyInstance).extend(optionsOver)(url) : ky(url, optionsOver({})));
      return reply ?? (lastAttempt as Promise<Response>);
    } catch (error) {
      if ((error as Error)?.name === 'ForceRetryError') return lastAttempt as Promise<Response>;
      throw error;
    }
  });
}
