import { percentEncode } from './percent-encoding.js';

// Each pattern finds what its part may not hold. Searching for a fault, unlike matching the whole, never backtracks.
export const illegalInHost = /[^\w.~!$&'()*+,;=%-]+|%(?![\da-f]{2})/gi;
export const illegalInUserInfo = /[^\w.~!$&'()*+,;=%:-]+|%(?![\da-f]{2})/gi;
export const illegalInPath = /[^\w.~!$&'()*+,;=%:@/-]+|%(?![\da-f]{2})/gi;
export const illegalInQuery = /[^\w.~!$&'()*+,;=%:@/?-]+|%(?![\da-f]{2})/gi;

/** Percent-encodes what user info may not hold. A `%XX` and the colon are kept. */
export function encodeUserInfo(text: string): string {
  return text.replace(illegalInUserInfo, percentEncode);
}

/** Percent-encodes what a path may not hold. A `%XX` and slashes are kept. */
export function encodePath(text: string): string {
  return text.replace(illegalInPath, percentEncode);
}

/** Percent-encodes what a query may not hold. A `%XX`, `&` and `=` are kept: for values, use `formatQuery`. */
export function encodeQuery(text: string): string {
  return text.replace(illegalInQuery, percentEncode);
}

/** Percent-encodes what a fragment may not hold. A `%XX` is kept. */
export const encodeFragment: typeof encodeQuery = encodeQuery;
