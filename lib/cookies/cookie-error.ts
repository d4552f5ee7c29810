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
