import { TransportError } from '../transport/transport-error.js';
import { SentRequest } from './sent-request.js';
import { type Responder, type TestReply, toResponder } from './test-reply.js';

/** A `fetch` that answers from a queue and keeps what it was sent. It never touches the network. */
export interface TestFetch {
  (input: RequestInfo | URL, init?: RequestInit): Promise<Response>;
  /** Adds replies to the end of the queue. Each answers one request. */
  queue(...replies: TestReply[]): TestFetch;
  /** Makes the next request fail as if the network were down, ahead of the queued replies. */
  failNext(error?: unknown): TestFetch;
  /** Forgets the queue and the requests. */
  reset(): void;
  /** What was sent, in the order of sending. */
  readonly requests: readonly SentRequest[];
  /** The last of `requests`. */
  readonly lastRequest: SentRequest | undefined;
  /** How many queued replies and failures are still unused. */
  readonly pending: number;
}

/**
 * Makes a `fetch` for tests, with `replies` in its queue. Pass it as any client's `fetch` option.
 *
 * @example
 * ```ts
 * import { createTestFetch } from 'xnode-sdk/testing';
 *
 * const fetch = createTestFetch({ status: 201 });
 * (await fetch('https://example.com/items', { method: 'POST', body: 'Lamp' })).status; // => 201
 * fetch.lastRequest?.text(); // => 'Lamp'
 * ```
 */
export function createTestFetch(...replies: TestReply[]): TestFetch {
  let responders: Responder[] = [];
  // A request has a hole here until its body has been read.
  let sent: (SentRequest | undefined)[] = [];

  async function answer(request: Request, init: RequestInit | undefined): Promise<Response> {
    // Both are claimed before the body is read, so that a large request isn't overtaken by a small one.
    const respond = responders.shift() ?? refuse;
    const log = sent;
    const index = log.push(undefined) - 1;
    log[index] = new SentRequest(request, new Uint8Array(await request.arrayBuffer()));
    // A `Response` made by hand has no URL, which a jar and relative links need.
    return Object.defineProperty(await respond(log[index], init), 'url', { value: request.url.replace(/#.*/s, '') });
  }

  function send(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    return new Promise((resolve, reject) => {
      const request = input instanceof Request && !init ? input : new Request(input, init);
      const onAbort = (): void => reject(request.signal.reason);
      request.signal.throwIfAborted();
      request.signal.addEventListener('abort', onAbort);
      answer(request, init)
        .then(resolve, reject)
        .finally(() => request.signal.removeEventListener('abort', onAbort));
    });
  }

  const members: Omit<TestFetch, never> = {
    queue(...more) {
      responders = responders.concat(more.map(toResponder));
      return testFetch;
    },
    failNext(error = networkFailure('the test fetch was told to fail this request.')) {
      // A client must take any error as a network failure. Another caller gets the error itself.
      responders.unshift(async (_, init) => {
        throw isFromClient(init) ? new TransportError('network', 'the test fetch was told to fail it', error) : error;
      });
      return testFetch;
    },
    reset() {
      responders = [];
      sent = [];
    },
    get requests() {
      return sent.filter((request) => request !== undefined);
    },
    get lastRequest() {
      return sent.findLast((request) => request !== undefined);
    },
    get pending() {
      return responders.length;
    },
  };
  const testFetch = Object.defineProperties(send, Object.getOwnPropertyDescriptors(members)) as TestFetch;
  return testFetch.queue(...replies);
}

/** Our clients pass on what a `fetch` throws, unless it is worded as a platform's network failure, as this is. */
function networkFailure(problem: string): TypeError {
  return new TypeError(`Network failure: ${problem}`);
}

/** Whether `fetch` was called by one of our clients, which alone send this option. */
function isFromClient(init: RequestInit | undefined): boolean {
  return typeof Object(init).retry?.shouldRetry === 'function';
}

async function refuse({ method, url }: SentRequest): Promise<never> {
  const problem = `the test fetch has no reply queued for ${method} ${url.split('?')[0]}. Add one with queue().`;
  throw Object.assign(networkFailure(problem), { code: 'NO_REPLY_QUEUED' });
}
