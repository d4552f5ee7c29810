import ky, { type KyInstance, type Options } from 'ky';
import type { Deadline } from './deadline.js';
import type { Fetch } from './exchange.js';
import { type RetryPolicy, retryDelay } from './retry-delay.js';

/** An instance of ky, as `ky.create` gives one. Only its outline is named here, so any copy of ky will do. */
export interface Ky {
  (url: never, options: never): Promise<unknown>;
  extend(defaults: never): unknown;
}

/**
 * Makes one attempt. `request` is as the instance's hooks left it. With an instance, `init` has the same as options,
 * and those that a `Request` doesn't hold, such as Node's `dispatcher`. `fetcher` is the instance's own `fetch`.
 */
export type Exchange = (request: Request, init: RequestInit, fetcher: Fetch | undefined) => Promise<Response>;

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
  init: Options,
  deadline: Deadline,
  exchange: Exchange,
  policy: RetryPolicy,
): Promise<Response> {
  let lastAttempt: Promise<Response>;
  let retries = 0;
  /** Above 0 from a failure that will be retried until ky asks how long to wait. */
  let nextDelay = 0;
  const willRetry = (): boolean => nextDelay > 0;

  const app = instance as KyInstance | undefined;
  let own: Options = {};
  // An instance shows its options only to a function that extends it. Adding no pairs has it encode those that it has.
  app?.extend({ searchParams: [] }).extend((defaults) => {
    own = defaults;
    return {};
  });
  // ky would send `body` or `json` in place of ours, and for progress makes a stream of that, which browsers can't send.
  const { headers, hooks, searchParams = '', signal, body, json, onUploadProgress, ...kept } = own;
  deadline.follow(signal);
  // ky would encode the URL's own pairs again, which spoils one such as `%FC`.
  if (`${searchParams}`) url.search = searchParams + url.search.replace('?', '&');

  const options: Options = {
    ...kept,
    ...init,
    credentials: init.credentials ?? own.credentials,
    // Only hooks and waits need the signal, and following it takes time.
    signal: policy.limit || app ? deadline.signal : undefined,
    // ky's own timeout stops at the headers.
    timeout: false,
    throwHttpErrors: willRetry,
    retry: {
      limit: policy.limit + mostForcedRetries,
      methods: [init.method ?? 'GET'],
      shouldRetry: willRetry,
      delay() {
        const delay = nextDelay;
        nextDelay = 0;
        return delay;
      },
    },
    async fetch(input, others) {
      const request = input as Request;
      // ky hands on only the options that a `Request` doesn't hold.
      for (const name in app && options)
        if (name in request) (others as Record<string, unknown>)[name] = request[name as keyof Request];
      lastAttempt = exchange(request, others as RequestInit, own.fetch);
      nextDelay = await retryDelay(lastAttempt, retries++, policy, deadline);
      return lastAttempt;
    },
  };

  // Of the instance's options, only headers and hooks are for ky to merge with ours.
  const send = app?.create({ headers, hooks }) ?? ky;
  // When a hook has returned `ky.stop`, or asked for too many attempts, the last one stands.
  return deadline.run(async () => {
    try {
      return (await send(url, options)) ?? lastAttempt;
    } catch (error) {
      if ((error as Error)?.name === 'ForceRetryError') return lastAttempt;
      throw error;
    }
  });
}

/** A request's body as an instance's hooks left it: `text` itself if they didn't change it. */
export async function bodyAfterHooks<Body>(hooked: Request, text: Body): Promise<Body | Blob> {
  const blob = await hooked.blob();
  return (await blob.text()) === (text ?? '') ? text : blob;
}
