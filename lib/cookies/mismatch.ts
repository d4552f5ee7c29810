import type { Cookie } from './cookie.js';
import { isInDomain, isInPath, isSecure } from './scope.js';

/** Which cookies count as matching. */
export interface MatchOptions {
  /** False leaves out session cookies. */
  sessionCookies?: boolean;
  /** The time to judge expiry by. */
  now?: Date | number;
}

/** Why a cookie wouldn't be sent. */
export interface CookieMismatch {
  reason: 'domain' | 'path' | 'secure' | 'expired' | 'session';
  message: string;
}

/** The first reason not to send `cookie` to `url`, by RFC 6265 section 5.4. */
export function findMismatch(
  cookie: Cookie,
  url: URL,
  { sessionCookies = true, now }: MatchOptions = {},
): CookieMismatch | undefined {
  const { domain, hostOnly, path } = cookie;
  if (!domain || !(hostOnly ? url.hostname === domain : isInDomain(url.hostname, domain))) {
    return {
      reason: 'domain',
      message: `The cookie goes only to "${domain}"${hostOnly ? '' : ' and its subdomains'}.`,
    };
  }
  if (!isInPath(url.pathname, path)) return { reason: 'path', message: `The cookie goes only to paths under ${path}.` };
  if (cookie.secure && !isSecure(url)) return { reason: 'secure', message: 'The cookie goes only over https.' };
  if (cookie.isExpired(now)) return { reason: 'expired', message: 'The cookie has expired.' };
  if (!sessionCookies && cookie.isSessionCookie())
    return { reason: 'session', message: 'Session cookies are left out.' };
  return undefined;
}
