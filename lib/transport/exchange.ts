import type { HTTPError } from 'ky';
import type { Deadline } from './deadline.js';
import { TransportError } from './transport-error.js';

/** The platform's `fetch`, or a stand-in for it. It is called with a whole `Request`, and with its options again. */
export type Fetch = (request: Request, init?: RequestInit) => Response | Promise<Response>;

/**
 * Sends one request, once, and resolves at the reply's headers whatever its status.
 * What `fetcher` throws comes out as it is, unless it is a network failure.
 */
export function fetchOnce(
  input: string | Request,
  init: RequestInit,
  deadline: Deadline,
  fetcher?: Fetch,
): Promise<Response> {
  const options = { ...init, signal: deadline.signal, duplex: 'half' };
  return deadline.run(async () => {
    const request = fetcher && new Request(input, options);
    try {
      return await (request ? callFetcher(fetcher, request, options) : fetch(input, options));
    } catch (cause) {
      // ky, standing in for `fetch`, throws a reply whose status is not 2xx. A wrapper's other requests are no reply.
      const thrown = cause as Partial<HTTPError> | undefined;
      if (thrown?.response && thrown.request?.url === request?.url) return thrown.response;
      if (fetcher && !isNetworkFailure(thrown)) throw cause;
      throw new TransportError('network', 'the server is unreachable, or refuses this origin (CORS)', cause);
    }
  });
}

/**
 * Tells the failure of the platform's `fetch` from a wrapper's own error. Safari has a text for each cause and each
 * language, but neither it nor Firefox gives the error a stack, which one that a script throws always has. The words are
 * those of Node, Chromium and Deno, and the usual ones of the other two, since error trackers add a stack.
 */
function isNetworkFailure(error: Partial<Error> | undefined): boolean {
  const words =
    /^(fetch failed|failed to fetch|load failed|error sending|network(error)?\b|the (network|internet) connection)/i;
  return error?.name === 'TypeError' && (!error.stack || words.test(`${error.message}`));
}

function callFetcher(fetcher: Fetch, request: Request, options: RequestInit): ReturnType<Fetch> {
  // Wrappers spread these to add their own, so they are a plain object. As `fetch` takes them in place of the request's,
  // a change to the request's is made here too.
  const headers = Object.fromEntries(request.headers);
  for (const method of ['set', 'append', 'delete'] as const) {
    const change = request.headers[method].bind(request.headers);
    request.headers[method] = (name: string, value?: string) => {
      change(name, value as string);
      delete headers[name.toLowerCase()];
      Object.assign(headers, Object.fromEntries(request.headers));
    };
  }
  // Should the stand-in be ky, these keep it from repeating an action, or giving up before our deadline.
  return fetcher(request, { ...options, headers, retry: { shouldRetry: () => false }, timeout: false } as RequestInit);
}

/** Reads a whole body, and stops as soon as it passes `maxBytes` or the deadline. */
export async function readBody(
  response: Response,
  maxBytes: number,
  deadline: Deadline,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  // One growing buffer, since a list of chunks would cost far more than their bytes when a server sends tiny ones.
  let bytes = new Uint8Array();
  let length = 0;
  try {
    while (reader) {
      const { done, value } = await deadline.run(() => reader.read());
      if (done) break;
      length += value.length;
      if (length > maxBytes) throw new TransportError('too-large', `the reply is over the limit of ${maxBytes} bytes`);
      if (length > bytes.length) {
        const earlier = bytes;
        bytes = new Uint8Array(earlier.length + length);
        bytes.set(earlier);
      }
      bytes.set(value, length - value.length);
    }
  } catch (cause) {
    reader?.cancel().catch(() => {});
    throw cause instanceof TransportError ? cause : new TransportError('network', 'the reply was cut short', cause);
  }
  return bytes.slice(0, length);
}
