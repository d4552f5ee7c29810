import ky from 'ky';
import type { Deadline } from './deadline.js';
import { TransportError } from './transport-error.js';

/** The platform's `fetch`, or a stand-in for it. It is always called with one whole `Request`. */
export type Fetch = (request: Request) => Response | Promise<Response>;

/** Sends one request, once, and resolves at the reply's headers whatever its status. */
export function send(url: string, init: RequestInit, deadline: Deadline, fetcher: Fetch = fetch): Promise<Response> {
  return deadline.run(() =>
    ky(url, {
      ...init,
      signal: deadline.signal,
      // ky's own timeout stops at the headers, and its retries repeat any GET, so both policies are ours.
      timeout: false,
      retry: 0,
      throwHttpErrors: false,
      fetch: async (request) => fetcher(request as Request),
    }).catch((cause: unknown) => {
      throw new TransportError('network', 'the server could not be reached, or refuses this origin (CORS)', cause);
    }),
  );
}
