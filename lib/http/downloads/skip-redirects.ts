import type { ResponseHead } from '../message/response-head.js';
import { isSecretHeader } from '../message/secrets.js';
import type { BeforeRequestHook } from '../request/options.js';

/** The way that a request took to its reply. */
export type Route = Pick<ResponseHead, 'url' | 'redirects' | 'redirected'>;

/** A hook that sends a request straight to where `route` ended, with the headers that would have arrived there. */
export function skipRedirects({ url, redirects }: Route): BeforeRequestHook {
  return (request) => {
    const places = [url, ...redirects.map((redirect) => redirect.url)];
    const leavesOrigin = places.some((place) => new URL(place).origin !== request.url.origin);
    request.url = new URL(url);
    for (const name of [...request.headers.keys()]) {
      if (leavesOrigin && isSecretHeader(name, request)) request.headers.delete(name);
    }
  };
}
