import { isInDomain, isInPath, isSecure } from './scope.js';

/** Which cookies count as matching. */
export interface MatchOptions {
  /** False leaves out session cookies. */
  sessionCookies?: boolean;
  /** The time that expiry is compared with. */
  now?: Date | number;
}

export const matchOptionNames: readonly (keyof MatchOptions)[] = ['sessionCookies', 'now'];

/** Why a cookie wouldn't be sent. */
export interface CookieMismatch {
  reason: 'domain' | 'path' | 'secure' | 'expired' | 'session';
  message: string;
}

/** What matching needs from a cookie. */
interface Scoped {
  domain: string;
  hostOnly: boolean;
  path: string;
  secure: boolean;
  isExpired(now?: Date | number): boolean;
  isSessionCookie(): boolean;
}

/** What matching needs from a URL. It is read once, as a `URL` computes its parts on every access. */
export interface Destination {
  host: string;
  path: string;
  secure: boolean;
}

/** Reads a URL for `findMismatchReason`. */
export function toDestination(input: string | URL): Destination {
  const url = new URL(input);
  return { host: url.hostname, path: url.pathname, secure: isSecure(url) };
}

/** The first reason not to send `cookie`, by RFC 6265 section 5.4. */
export function findMismatchReason(
  cookie: Scoped,
  { host, path, secure }: Destination,
  { sessionCookies = true, now }: MatchOptions = {},
): CookieMismatch['reason'] | undefined {
  if (!host || !(cookie.hostOnly ? host === cookie.domain : isInDomain(host, cookie.domain))) return 'domain';
  if (!isInPath(path, cookie.path)) return 'path';
  if (cookie.secure && !secure) return 'secure';
  if (cookie.isExpired(now)) return 'expired';
  return !sessionCookies && cookie.isSessionCookie() ? 'session' : undefined;
}

/** Puts a reason into words. */
export function describeMismatch({ domain, hostOnly, path }: Scoped, reason: CookieMismatch['reason']): CookieMismatch {
  const messages = {
    domain: `The cookie goes only to "${domain}"${hostOnly ? '' : ' and its subdomains'}.`,
    path: `The cookie goes only to paths under ${path}.`,
    secure: 'The cookie goes only over https.',
    expired: 'The cookie has expired.',
    session: 'Session cookies are left out.',
  };
  return { reason, message: messages[reason] };
}
