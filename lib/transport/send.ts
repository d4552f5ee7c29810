import ky from 'ky';
import type { Deadline } from './deadline.js';
import { TransportError } from './transport-error.js';

/** The platform's `fetch`, or a stand-in for it. It is called with a whole `Request`, and with its options again. */
export type Fetch = (request: Request, init?: RequestInit) => Response | Promise<Response>;

/** Sends one request, once, and resolves at the reply's headers whatever its status. */
export function send(url: string, init: RequestInit, deadline: Deadline, fetcher?: Fetch): Promise<Response> {
  // The options join the request after ky, which would copy the headers three times, keep a copy of the body in memory,
  // and cancel that body when the reply comes.
  const late = { ...init, signal: deadline.signal, duplex: 'half' };
  return deadline.run(() =>
    ky(url, {
      // ky's own timeout stops at the headers, and its retries repeat any GET, so both policies are ours.
      timeout: false,
      retry: 0,
      throwHttpErrors: false,
      fetch: async (request) => (fetcher ? fetcher(new Request(request, late)) : fetch(request, late)),
    }).catch((cause: unknown) => {
      throw new TransportError('network', 'the server is unreachable, or refuses this origin (CORS)', cause);
    }),
  );
}
