import defaultKy, { type KyInstance, type Options } from 'ky';
import type { Deadline } from './deadline.js';
import type { Fetch } from './fetch-once.js';
import { type AttemptOutcome, type RetryPolicy, retryDelay } from './retry-delay.js';

/** An instance of ky, as `ky.create` gives one. Only its outline is named here, so any copy of ky will do. */
export interface Ky {
  (url: never, options: never): Promise<unknown>;
  extend(defaults: never): unknown;
}

/** Makes one attempt. `request` is as the instance's hooks left it, and `fetcher` is the instance's own `fetch`. */
export type Exchange = (request: Request, fetcher: Fetch | undefined) => Promise<Response>;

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
  policy: RetryPolicy = { limit: 0 },
): Promise<Response> {
  const ky = (instance ?? defaultKy) as KyInstance;
  const own = defaultsOf(instance as KyInstance | undefined);

  let lastAttempt: Promise<Response> | undefined;
  let retries = 0;
  /** Set from a failure that will be retried until ky asks how long to wait. */
  let nextDelay: number | undefined;
  const plan = (outcome: AttemptOutcome): void => {
    nextDelay = retryDelay(outcome, retries, policy, deadline);
  };
  const willRetry = (): boolean => nextDelay !== undefined;

  const options: Options = {
    ...init,
    credentials: init.credentials ?? own.credentials,
    // The instance's pairs would otherwise replace the URL's.
    searchParams: own.searchParams && url.search,
    // ky needs it only to cut a wait short, and following it takes time.
    signal: instance || policy.limit ? deadline.signal : undefined,
    // ky's own timeout stops at the headers.
    timeout: false,
    throwHttpErrors: willRetry,
    retry: {
      // Beyond our retries, this leaves room for those that a hook asks for with `ky.retry()`.
      limit: policy.limit + (Number(Object(own.retry).limit ?? own.retry) || 2),
      methods: [init.method ?? 'get'],
      shouldRetry: willRetry,
      jitter: false,
      backoffLimit: Infinity,
      delay() {
        const delay = nextDelay ?? 0;
        if (delay) retries++;
        nextDelay = undefined;
        return delay;
      },
    },
    fetch(request) {
      lastAttempt = exchange(request as Request, own.fetch);
      lastAttempt.then(
        (reply) => plan({ reply }),
        (error) => plan({ error }),
      );
      return lastAttempt;
    },
  };

  return deadline.run(async () => {
    const reply = await ky(url, options).catch((error: unknown) => {
      if (Object(error).name !== 'ForceRetryError' || !lastAttempt) throw error;
    });
    // When a hook has asked for too many attempts, or returned `ky.stop`, the last one stands.
    return (reply ?? lastAttempt) as Response;
  });
}

/** An instance shows its options only to a function that extends it. */
function defaultsOf(instance: KyInstance | undefined): Options {
  let defaults: Options = {};
  instance?.extend((given) => {
    defaults = given;
    return {};
  });
  return defaults;
}
