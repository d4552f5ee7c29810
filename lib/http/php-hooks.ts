import type { CookieJar } from '../cookies/cookie-jar.js';
import { warnOfUnknownOptions } from '../options/spelling.js';
import { changeHeader } from './errors/http-error.js';
import type { BeforeRequestHook } from './request/options.js';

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

/**
 * A `beforeRequest` hook that sends a form's PUT, PATCH or DELETE as a POST, with the real method in a `_method` field.
 * PHP fills `$_POST` and `$_FILES` for a POST only. Requests with any other body, or none, are left as they are.
 *
 * @example
 * ```ts
 * import { HttpClient, methodOverride } from 'xnode-sdk/http';
 * import { createTestFetch } from 'xnode-sdk/testing';
 *
 * const fetch = createTestFetch({ status: 204 });
 * await new HttpClient({ fetch, beforeRequest: methodOverride() }).put('https://example.com/me', { form: { age: 7 } });
 * fetch.lastRequest?.text(); // => '_method=PUT&age=7'
 * ```
 */
export function methodOverride(): BeforeRequestHook {
  return (request) => {
    const { method, url, headers, body } = request;
    const type = headers.get('content-type') ?? '';
    const boundary = /^multipart\/form-data;.*boundary="?([^";]+)/i.exec(type)?.[1];
    const isForm = boundary || /^application\/x-www-form-urlencoded/i.test(type);
    if (!['PUT', 'PATCH', 'DELETE'].includes(method) || !isForm || body === undefined) return;

    request.method = 'POST';
    const field = boundary
      ? `--${boundary}\r\nContent-Disposition: form-data; name="_method"\r\n\r\n${method}\r\n`
      : `_method=${method}&`;
    if (body instanceof ReadableStream) {
      // Frameworks look in the query too, which leaves the stream and its length alone.
      url.search += `${url.search && '&'}_method=${method}`;
      return;
    }
    request.body = typeof body === 'string' ? field + body : new Blob([field, body]);
    headers.delete('content-length');
  };
}
