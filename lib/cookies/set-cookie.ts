import {
  brokenPrefix,
  CookieError,
  type CookieInit,
  controlCharacter,
  exceedsBytes,
  hasPrefix,
  readSameSite,
} from './cookie-init.js';
import { canHaveSubdomains, isInDomain, isSecure, type PublicSuffixCheck, tooBroad } from './scope.js';

/** How a Set-Cookie header is read. */
export interface SetCookieOptions {
  /** The time that Max-Age counts from. The present by default. */
  now?: Date | number;
  /** Refuses domains such as `co.uk`. Import it from `xnode-sdk/cookies/public-suffix`. */
  isPublicSuffix?: PublicSuffixCheck;
}

/** Reads one Set-Cookie header from `url`, by RFC 6265 sections 5.2 and 5.3. */
export function parseSetCookie(
  header: string,
  url?: URL,
  { now = Date.now(), isPublicSuffix }: SetCookieOptions = {},
): CookieInit {
  const [first = [''], ...pairs] = header.split(';').map(splitPair);
  const [name, value] = first;
  if (value === undefined || controlCharacter.test(header)) {
    throw new CookieError('syntax', 'A cookie must start with name=value, and hold no control characters.');
  }

  const attributes = new Map<string, string>();
  let expires: number | undefined;
  let maxAge: number | undefined;
  for (const [label, text = ''] of pairs) {
    const key = label.toLowerCase();
    if (exceedsBytes(text, 1024)) continue;
    if (key === 'expires') expires = parseCookieDate(text) ?? expires;
    else if (key === 'max-age' && /^-?\d+$/.test(text)) maxAge = +text;
    else if (text || key !== 'domain') attributes.set(key, text);
  }
  if (maxAge !== undefined) expires = expiryAfter(maxAge, +now);

  const host = url?.hostname ?? '';
  const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase();
  const path = attributes.get('path');
  const hostOnly = !domain || !canHaveSubdomains(domain, isPublicSuffix);
  if (domain && domain !== host) {
    if (url && !isInDomain(host, domain)) throw new CookieError('domain', `${host} can't set a cookie for ${domain}.`);
    if (hostOnly) throw tooBroad(domain);
  }
  if (hasPrefix(name) && ((url && !isSecure(url)) || (/^__host-/i.test(name) && (domain || path !== '/')))) {
    throw brokenPrefix();
  }

  return {
    name,
    value,
    domain: domain || host,
    hostOnly,
    path: path?.startsWith('/') ? path : url?.pathname.slice(0, url.pathname.lastIndexOf('/')) || '/',
    expires,
    secure: attributes.has('secure'),
    httpOnly: attributes.has('httponly'),
    sameSite: readSameSite(attributes.get('samesite') ?? ''),
    partitioned: attributes.has('partitioned'),
  };
}

/** When a cookie with this Max-Age expires. One of 0 or less has, by any clock. */
export const expiryAfter = (maxAge: number, now: number): number => (maxAge <= 0 ? 0 : now + maxAge * 1000);

/** Splits Set-Cookie headers that were joined by commas. Only a comma before `name=` splits, so dates stay whole. */
export function splitSetCookie(headers: string): string[] {
  return headers
    .split(/,(?=[ \t]*[^\s;,=]+[ \t]*=)/)
    .map(trim)
    .filter(Boolean);
}

/** The trimmed name and value around the first `=`. */
export function splitPair(text: string): [name: string, value?: string] {
  const equals = text.indexOf('=');
  return equals < 0 ? [trim(text)] : [trim(text.slice(0, equals)), trim(text.slice(equals + 1))];
}

/** Spaces and tabs only: the built-in `trim` would also take a last byte 0xA0 off a UTF-8 character. */
function trim(text: string): string {
  return /[^ \t](.*[^ \t])?/s.exec(text)?.[0] ?? '';
}

const months = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Reads a date as RFC 6265 section 5.1.1 says, in milliseconds since 1970. Undefined when it is none. */
function parseCookieDate(text: string): number | undefined {
  const tokens = text.toLowerCase().split(/[\t -/;-@[-`{-~]/);
  // Each field takes the first token that fits it and that no earlier field took.
  const take = (pattern: RegExp): string[] => {
    const index = tokens.findIndex((token) => pattern.test(token));
    return (index >= 0 && tokens.splice(index, 1)[0]?.match(pattern)) || [];
  };
  const [, hour, minute, second] = take(/^(\d\d?):(\d\d?):(\d\d?)(?!\d)/).map(Number);
  const day = Number(take(/^\d\d?(?!\d)/)[0]);
  const [month] = take(new RegExp(`^(${months.join('|')})`));
  let year = Number(take(/^\d{2,4}(?!\d)/)[0]);
  if (year < 100) year += year < 70 ? 2000 : 1900;
  if (!month || year < 1601) return undefined;

  const date = new Date(Date.UTC(year, months.indexOf(month), day, hour, minute, second));
  // A field that is out of range has spilled into the next, and a missing one has made the date invalid.
  return date.getUTCDate() === day && date.getUTCHours() === hour && date.getUTCMinutes() === minute
    ? +date
    : undefined;
}
