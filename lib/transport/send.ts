import type { Deadline } from './deadline.js';
import { type Fetch, fetchOnce } from './fetch-once.js';
import { throughKy } from './through-ky.js';

export type { Fetch };

/** Sends one request, once, and resolves at the reply's headers whatever its status. */
export function send(url: string, init: RequestInit, deadline: Deadline, fetcher?: Fetch): Promise<Response> {
  return throughKy(undefined, new URL(url), {}, deadline, (request) => fetchOnce(request, init, deadline, fetcher));
}
