import type { CookieJar } from '../../cookies/cookie-jar.js';
import { warnOfUnknownOptions } from '../../options/spelling.js';
import { changeHeader } from '../errors/refuse.js';
import type { BeforeRequestHook } from '../request/options.js';

/** Where an XSRF token comes from and goes to. The default names are those of Laravel, Angular and axios. */
export interface XsrfOptions {
  /** The cookie's name. `XSRF-TOKEN` by default. */
  cookie?: string;
  /** The header's name. `X-XSRF-TOKEN` by default. */
  header?: string;
  /** The only origin that gets the header. The page's own by default. Outside a page it is required. */
  origin?: string | URL;
  /** The client's jar, which outside a page takes the place of `document.cookie`. */
  cookieJar?: CookieJar;
}

/**
 * A `beforeRequest` hook that sends the XSRF cookie's value as a header, to one origin only.
 *
 * @example
 * ```ts no-run
 * import { HttpClient, xsrfHeader } from 'xnode-sdk/http';
 *
 * const http = new HttpClient({ beforeRequest: xsrfHeader() });
 * await http.post('/orders', { json: { item: 'Lamp' } });
 * ```
 */
export function xsrfHeader(options: XsrfOptions = {}): BeforeRequestHook {
  warnOfUnknownOptions('xsrfHeader', options, ['cookie', 'header', 'origin', 'cookieJar']);
  const { cookie = 'XSRF-TOKEN', header = 'X-XSRF-TOKEN', origin, cookieJar } = options;
  const given = origin === undefined ? undefined : originOf(origin);

  // The page is looked for at each request, so that a module that renders on a server can still make its client.
  return (request) => {
    const page: Document | undefined = globalThis.document;
    const allowed = given ?? globalThis.location?.origin;
    if (!allowed || !(cookieJar || page)) throw new TypeError('Outside a page, xsrfHeader needs origin and cookieJar.');
    if (request.url.origin !== allowed) return;
    const cookies = cookieJar ? cookieJar.getCookieHeader(request.url) : page.cookie;
    const pair = cookies.split('; ').find((each) => each.startsWith(`${cookie}=`));
    const token = pair?.slice(cookie.length + 1);
    if (token && !request.headers.has(header)) changeHeader(request.headers, header, unescapeBytes(token));
    request.secretHeaders?.push(header);
  };
}

function originOf(url: string | URL): string {
  try {
    return new URL(url).origin;
  } catch {
    throw new TypeError("xsrfHeader's origin must be a URL, such as https://example.com.");
  }
}

/** PHP's `setcookie` escapes the value, and the server compares the header with the value as it was. */
function unescapeBytes(value: string): string {
  return value.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}
