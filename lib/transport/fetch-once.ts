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
      // Only its words tell a network failure from a wrapper's own error.
      // These are the words of Node, Chromium, Safari, Firefox and Deno.
      if (
        fetcher &&
        !/^TypeError: (fetch failed|failed to fetch|load failed|network(error)?\b|error sending)/i.test(`${cause}`)
      ) {
        throw cause;
      }
      throw new TransportError('network', 'the server is unreachable, or refuses this origin (CORS)', cause);
    }
  });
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
