import { CookieError } from './cookie-error.js';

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
