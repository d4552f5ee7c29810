import { warnOfUnknownOptions } from '../php/unknown-options.js';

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
  const { secure = isHttps(request) || sameSite === 'None' || /^__(secure|host)-/i.test(name) } = options;
  const demand = (isMet: boolean, need: string): void => {
    if (!isMet) throw new TypeError(`setCookie needs ${need}.`);
  };
  demand(/^[\w!#$%&'*+.^`|~-]+$/.test(name), 'a name of letters, digits, hyphens and the like');
  demand(typeof value === 'string', 'a string as the value');
  demand(maxAge === undefined || Number.isInteger(maxAge), 'a whole number of seconds as maxAge');
  demand(/^\/[!-:<-~]*$/.test(path), 'a path that starts with a slash, in ASCII, with no space or semicolon');
  demand(domain === undefined || /^[\w.-]+$/.test(domain), 'a host name in ASCII as the domain');
  demand(/^(strict|lax|none)$/i.test(sameSite), 'Strict, Lax or None as sameSite');
  const pair = `${name}=${encodeURIComponent(value)}`;
  demand(pair.length <= 4096, 'a name and value of at most 4,096 bytes once encoded, as browsers drop larger ones');

  const parts = [pair, `Path=${path}`, `SameSite=${sameSite}`];
  if (maxAge !== undefined) parts.push(`Max-Age=${maxAge}`);
  if (domain) parts.push(`Domain=${domain}`);
  if (httpOnly) parts.push('HttpOnly');
  if (secure) parts.push('Secure');
  return parts.join('; ');
}

/** Behind a proxy the node's own URL is plain HTTP, and only a header tells how the page called. */
function isHttps({ url, headers }: Request): boolean {
  return [url, headers.get('origin'), headers.get('x-forwarded-proto')].some((text) => text?.startsWith('https'));
}
