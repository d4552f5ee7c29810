import { CookieError } from './cookie-init.js';

/** Says whether unrelated sites can register names under `domain`, as under `co.uk`. */
export type PublicSuffixCheck = (domain: string) => boolean;

/** Whether `host` is `domain` or a name under it. An IP address is under nothing. */
export function isInDomain(host: string, domain: string): boolean {
  return (
    host === domain || (!!domain && host.at(-domain.length - 1) === '.' && host.endsWith(domain) && !isIpAddress(host))
  );
}

/** Whether `path` is `cookiePath` or lies under it. */
export function isInPath(path: string, cookiePath: string): boolean {
  const { length } = cookiePath;
  return (path.length === length || path[length] === '/' || path[length - 1] === '/') && path.startsWith(cookiePath);
}

/** Whether Secure cookies go to `url`. As in browsers, the loopback hosts count. */
export function isSecure({ protocol, hostname }: URL): boolean {
  return /^(http|ws)s:/.test(protocol) || /(^|\.)localhost$|^127(\.\d+){3}$|^\[::1]$/.test(hostname);
}

/** Whether a cookie can cover the names under `domain`. */
export function canHaveSubdomains(domain: string, isPublicSuffix?: PublicSuffixCheck): boolean {
  const name = domain.replace(/\.$/, '');
  return name.includes('.') && !isIpAddress(name) && !isPublicSuffix?.(name);
}

/** The error for a domain that can't have subdomains. */
export function tooBroad(domain: string): CookieError {
  return new CookieError(
    'public-suffix',
    `Domain=${domain} is not one site's own. Leave Domain out, or name the site.`,
  );
}

/** Enough for a host that `URL` has read: it ends in a number only when it is IPv4, and IPv6 has no dots. */
function isIpAddress(host: string): boolean {
  return /\.\d+$/.test(host);
}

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
