import { Cookie } from '../cookies/cookie.js';
import { hasPrefix } from '../cookies/cookie-init.js';
import { warnOfUnknownOptions } from '../options/spelling.js';

/** The attributes of a cookie that a handler sets. */
export interface ReplyCookieOptions {
  /** Seconds until it expires. 0 deletes it. By default it lasts until the browser is closed. */
  maxAge?: number;
  /** `/` by default. */
  path?: string;
  /** By default it goes back only to the host that set it. */
  domain?: string;
  /** `Lax` by default. A page of another site needs `None`. */
  sameSite?: 'Strict' | 'Lax' | 'None';
  /** `true` by default, which hides it from scripts. */
  httpOnly?: boolean;
  /** By default `true` when the call came over HTTPS, or when the cookie can't do without it. */
  secure?: boolean;
}

const optionNames = ['maxAge', 'path', 'domain', 'sameSite', 'httpOnly', 'secure'];

/** A `Set-Cookie` header. The value is percent-encoded, as PHP's `setcookie` does it. */
export function formatSetCookie(request: Request, name: string, value: string, options: ReplyCookieOptions): string {
  warnOfUnknownOptions('setCookie', options, optionNames);
  const { maxAge, path = '/', domain, sameSite = 'Lax', httpOnly = true } = options;
  const { secure = isHttps(request) || sameSite === 'None' || hasPrefix(name) } = options;
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
    throw new TypeError('setCookie needs a name of letters, digits and the like.');
  if (typeof value !== 'string') throw new TypeError('setCookie needs a string as the value.');
  if (maxAge !== undefined && !Number.isInteger(maxAge)) {
    throw new TypeError('The maxAge option of setCookie must be a whole number of seconds.');
  }
  const cookie = new Cookie({ name, value: encodeURIComponent(value), path, domain, sameSite, httpOnly, secure });
  // Unlike Expires, Max-Age doesn't depend on the browser's clock.
  return cookie.toSetCookieHeader() + (maxAge === undefined ? '' : `; Max-Age=${maxAge}`);
}

/** Behind a proxy the node's own URL is plain HTTP, and only a header tells how the page called. */
function isHttps({ url, headers }: Request): boolean {
  return [url, headers.get('origin'), headers.get('x-forwarded-proto')].some((text) => text?.startsWith('https'));
}
