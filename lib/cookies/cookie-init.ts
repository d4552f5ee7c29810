/** The values of the SameSite attribute. */
export type SameSite = 'Strict' | 'Lax' | 'None';

/** What a `Cookie` is made from. */
export interface CookieInit {
  name: string;
  /** Sent as UTF-8. Text that may hold `;` or a line break needs `encode`. */
  value: string;
  /** Percent-encodes the value, as PHP's `setcookie` does. `decodedValue` gives it back. */
  encode?: boolean;
  /** Sends the name and value as Latin-1, a byte for each character. */
  encoding?: 'latin1';
  domain?: string;
  /** Keeps it from subdomains. By default, true only when there is no `domain`. */
  hostOnly?: boolean;
  /** `/` by default. */
  path?: string;
  /** A date, or milliseconds since 1970. With neither this nor `maxAge`, the cookie lasts for the session. */
  expires?: Date | number;
  /** Seconds from now until it expires, in place of `expires`. 0 deletes it. */
  maxAge?: number;
  secure?: boolean;
  httpOnly?: boolean;
  sameSite?: SameSite;
  partitioned?: boolean;
}

/** The SameSite value that `text` spells in any case. */
export function readSameSite(text: string): SameSite | undefined {
  return (['Strict', 'Lax', 'None'] as const).find((value) => value.toLowerCase() === text.toLowerCase());
}

/** Whether `text` takes more than `limit` bytes in UTF-8. */
export function exceedsBytes(text: string, limit: number): boolean {
  return text.length * 3 > limit && new TextEncoder().encode(text).length > limit;
}

/** Any control character but the tab. */
export const controlCharacter = /[^\t -~\x80-\uffff]/;

/** Throws unless a browser would take this cookie, and a header can carry it unchanged. */
export function checkCookie(cookie: CookieInit): void {
  const { name, value, encoding, domain, path, expires, sameSite, secure, hostOnly } = cookie;
  const isText = (text: unknown): boolean => typeof text === 'string' && !controlCharacter.test(text);
  const isField = (text: string): boolean => isText(text) && !/;|^[ \t]|[ \t]$/.test(text);
  const faults = {
    name: !name || !isField(name) || name.includes('='),
    value: !isField(value),
    domain: !isText(domain),
    path: !isText(path) || !path?.startsWith('/'),
    'expires or maxAge': Number.isNaN(expires),
    sameSite: sameSite && readSameSite(`${sameSite}`) !== sameSite,
  };
  for (const [field, isFaulty] of Object.entries(faults)) {
    if (isFaulty) throw new CookieError('syntax', `The cookie's ${field} is missing or can't be written in a header.`);
  }
  if (encoding ? name.length + value.length > 4096 : exceedsBytes(name + value, 4096)) {
    throw new CookieError('size', "The cookie's name and value take more than 4096 bytes.");
  }
  if (hasPrefix(name) && (!secure || (/^__host-/i.test(name) && !(hostOnly && path === '/')))) throw brokenPrefix();
}

/** Whether `name` starts with `__Secure-` or `__Host-`, in any case. */
export function hasPrefix(name: string): boolean {
  return /^__(secure|host)-/i.test(name);
}

/** The error for a cookie that doesn't keep the promise of its name. */
export function brokenPrefix(): CookieError {
  return new CookieError(
    'prefix',
    'A __Secure- or __Host- cookie needs Secure and https. A __Host- cookie also needs Path=/ and no Domain.',
  );
}

/**
 * Why a cookie is refused: a malformed name or value, its size, a domain that the URL isn't in or that is a public
 * suffix, a broken `__Secure-` or `__Host-` rule, or an insecure URL setting or replacing a Secure cookie.
 */
export type CookieRefusal = 'syntax' | 'size' | 'domain' | 'public-suffix' | 'prefix' | 'secure';

/** A cookie that the standard says to ignore. The message never holds the cookie's value. */
export class CookieError extends Error {
  override name = 'CookieError';
  /** Why the cookie is refused. */
  readonly kind: CookieRefusal;
  /** The same as `kind`. */
  readonly reason: CookieRefusal;

  constructor(reason: CookieRefusal, message: string) {
    super(message);
    this.kind = reason;
    this.reason = reason;
  }
}
