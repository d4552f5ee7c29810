import type { Deadline } from './deadline.js';
import { TransportError } from './transport-error.js';

/** The platform's `fetch`, or a stand-in for it. It is called with a whole `Request`, and with its options again. */
export type Fetch = (request: Request, init?: RequestInit) => Response | Promise<Response>;

/** How Node, Chromium, Safari, Firefox and Deno word a network failure. Nothing else tells it from a wrapper's own error. */
const networkFailure = /^TypeError: (fetch failed|failed to fetch|load failed|network|error sending)/i;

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
    try {
      return await (fetcher ? callFetcher(fetcher, new Request(input, options), options) : fetch(input, options));
    } catch (cause) {
      // ky, standing in for `fetch`, throws a reply whose status is not 2xx.
      const { response } = Object(cause);
      if (response instanceof Response) return response;
      if (fetcher && !networkFailure.test(String(cause))) throw cause;
      throw new TransportError('network', 'the server is unreachable, or refuses this origin (CORS)', cause);
    }
  });
}

function callFetcher(fetcher: Fetch, request: Request, options: RequestInit): ReturnType<Fetch> {
  // Wrappers spread these to add their own, so they are a plain object. As `fetch` takes them in place of the request's,
  // a change to the request's is made here too.
  const headers = Object.fromEntries(request.headers);
  for (const method of ['set', 'append', 'delete'] as const) {
    request.headers[method] = (name: string, value?: string) => {
      Headers.prototype[method].call(request.headers, name, value as string);
      const changed = request.headers.get(name);
      if (changed === null) delete headers[name.toLowerCase()];
      else headers[name.toLowerCase()] = changed;
    };
  }
  // Should the stand-in be ky, these keep it from repeating an action, or giving up before our deadline.
  const forKy = { retry: { shouldRetry: () => false }, timeout: false };
  return fetcher(request, { ...options, ...forKy, headers });
}
