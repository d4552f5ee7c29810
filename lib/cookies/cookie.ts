import { warnOfUnknownOptions } from '../options/spelling.js';
import { type CookieInit, checkCookie, type SameSite } from './cookie-init.js';
import { decodePair, isBytes } from './header-bytes.js';
import {
  type CookieMismatch,
  describeMismatch,
  findMismatchReason,
  type MatchOptions,
  matchOptionNames,
  toDestination,
} from './scope.js';
import { expiryAfter, parseSetCookie, type SetCookieOptions } from './set-cookie.js';

const fieldNames = [
  'name',
  'value',
  'encode',
  'encoding',
  'domain',
  'hostOnly',
  'path',
  'expires',
  'maxAge',
  'secure',
  'httpOnly',
  'sameSite',
  'partitioned',
];

// The years 1601 to 9999, which are all that an Expires attribute can say.
const earliest = -11_644_473_600_000;
const latest = 253_402_300_799_000;

/** Undefined, which the cookie then refuses, for anything but text that UTF-8 can hold. */
const encodeValue = (value: unknown): string | undefined =>
  typeof value === 'string' && !/\p{Cs}/u.test(value) ? encodeURIComponent(value) : undefined;

/**
 * An immutable RFC 6265 cookie.
 *
 * @example
 * ```ts
 * import { Cookie } from 'xnode-sdk/cookies';
 *
 * const cookie = Cookie.fromString('name=Ada%20L; Path=/shop', 'https://example.com/');
 * cookie.decodedValue; // => 'Ada L'
 * cookie.match('https://example.com/shop/cart'); // => true
 * ```
 */
export class Cookie {
  declare readonly name: string;
  /** With `%XX` escapes as they came. See also `decodedValue`. */
  declare readonly value: string;
  /** Present when a server's bytes weren't UTF-8. They are shown as Latin-1, and sent back unchanged. */
  declare readonly encoding?: 'latin1';
  /** In lower case, with no leading dot. Empty when the cookie has neither a Domain nor a URL. */
  declare readonly domain: string;
  /** True when subdomains don't get it. */
  declare readonly hostOnly: boolean;
  declare readonly path: string;
  /** Milliseconds since 1970, from Max-Age or Expires. Undefined for a session cookie. */
  declare readonly expires: number | undefined;
  declare readonly secure: boolean;
  declare readonly httpOnly: boolean;
  declare readonly sameSite: SameSite | undefined;
  declare readonly partitioned: boolean;

  /** Throws a `CookieError` for a cookie that a header can't carry or a browser wouldn't take. */
  constructor(init: CookieInit) {
    warnOfUnknownOptions('Cookie', init, fieldNames);
    const { name, domain = '', hostOnly = !domain, path = '/', sameSite } = init;
    const value = init.encode ? encodeValue(init.value) : init.value;
    const maxAge = init.maxAge ?? undefined;
    const expires = maxAge === undefined ? init.expires : expiryAfter(maxAge, Date.now());
    Object.assign(this, {
      name,
      value,
      ...(init.encoding === 'latin1' && isBytes(name + value) && { encoding: init.encoding }),
      domain: typeof domain === 'string' ? (hostOnly ? domain : domain.replace(/^\./, '')).toLowerCase() : domain,
      hostOnly: !!hostOnly,
      path,
      expires: expires === undefined || expires === null ? undefined : Math.min(Math.max(+expires, earliest), latest),
      secure: !!init.secure,
      httpOnly: !!init.httpOnly,
      sameSite,
      partitioned: !!init.partitioned,
    });
    checkCookie(Object.freeze(this));
  }

  /** Reads one Set-Cookie header that came from `url`. Throws a `CookieError` for one that is to be ignored. */
  static fromString(header: string, url?: string | URL, options?: SetCookieOptions): Cookie {
    warnOfUnknownOptions('Cookie.fromString', options, ['now', 'isPublicSuffix']);
    return new Cookie(decodePair(parseSetCookie(header, url === undefined ? url : new URL(url), options), false));
  }

  /** The value with its `%XX` decoded, as in PHP's `$_COOKIE`. A `+` stays, and so do escapes that aren't UTF-8. */
  get decodedValue(): string {
    return this.value.replace(/(%[\da-f]{2})+/gi, (escapes) => {
      try {
        return decodeURIComponent(escapes);
      } catch {
        return escapes;
      }
    });
  }

  /** Whether its time is up. A session cookie's never is. */
  isExpired(now?: Date | number): boolean {
    return this.expires !== undefined && this.expires <= +(now ?? Date.now());
  }

  /** Whether it has no expiry time. */
  isSessionCookie(): boolean {
    return this.expires === undefined;
  }

  /** Whether it would be sent to `url`. */
  match(url: string | URL, options?: MatchOptions): boolean {
    return !this.findMismatch(url, options);
  }

  /** Why it wouldn't be sent to `url`. Undefined when it would. */
  findMismatch(url: string | URL, options?: MatchOptions): CookieMismatch | undefined {
    warnOfUnknownOptions('Cookie', options, matchOptionNames);
    const reason = findMismatchReason(this, toDestination(url), options);
    return reason && describeMismatch(this, reason);
  }

  /** `name=value`, as text. For a header's bytes, use a jar's `getCookieHeader`. */
  toString(): string {
    return `${this.name}=${this.value}`;
  }

  /** The value of a Set-Cookie header that sets this cookie. */
  toSetCookieHeader(): string {
    const fields = [
      `${this}`,
      !this.hostOnly && `Domain=${this.domain}`,
      `Path=${this.path}`,
      this.expires !== undefined && `Expires=${new Date(this.expires).toUTCString()}`,
      this.secure && 'Secure',
      this.httpOnly && 'HttpOnly',
      this.sameSite && `SameSite=${this.sameSite}`,
      this.partitioned && 'Partitioned',
    ];
    // A path taken from a URL can hold a semicolon, which would start another attribute.
    return fields.flatMap((field) => (field ? field.replaceAll(';', '%3B') : [])).join('; ');
  }
}
