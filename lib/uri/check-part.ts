import { warnOfUnknownOptions } from '../options/spelling.js';
import { illegalInPath, illegalInQuery, illegalInUserInfo } from './characters.js';
import { type HostOptions, isHost } from './host-kind.js';
import type { UriParts } from './uri-parts.js';

/** How strictly a path, query or fragment is checked. */
export interface PartOptions {
  /** Admits `{ } | \ ^` and the backtick, which RFC 3986 forbids and many servers take. */
  allowUnwise?: boolean;
}

/** Whether `text` is a scheme's name, without the colon. */
export function isScheme(text: string): boolean {
  return /^[a-z][a-z\d+.-]*$/i.test(text);
}

/** Whether `text` may stand before the `@` of an authority. */
export function isUserInfo(text: string): boolean {
  return text.search(illegalInUserInfo) < 0;
}

/** Whether `port` is a whole number up to 65535, or empty, as RFC 3986 allows. */
export function isPort(port: string | number): boolean {
  return !/\D/.test(`${port}`) && +port < 65_536;
}

/** Whether `text` holds only what a path may. */
export function isPath(text: string, options?: PartOptions): boolean {
  warnOfUnknownOptions('isPath', options, ['allowUnwise']);
  return isFreeOf(illegalInPath, text, options);
}

/** Whether `text` holds only what a query may. Brackets must be percent-encoded. */
export function isQuery(text: string, options?: PartOptions): boolean {
  warnOfUnknownOptions('isQuery or isFragment', options, ['allowUnwise']);
  return isFreeOf(illegalInQuery, text, options);
}

/** Whether `text` holds only what a fragment may. */
export const isFragment: typeof isQuery = isQuery;

function isFreeOf(illegal: RegExp, text: string, options?: PartOptions): boolean {
  return (options?.allowUnwise ? text.replace(/[{}|\\^`]/g, '_') : text).search(illegal) < 0;
}

/** The first part that breaks RFC 3986's generic syntax, or undefined when none does. */
export function findInvalidPart(
  { scheme, userInfo = '', host, port = '', path, query = '', fragment = '' }: UriParts,
  { allowUnwise, hostKinds }: PartOptions & HostOptions = {},
): keyof UriParts | undefined {
  if (scheme && !isScheme(scheme)) return 'scheme';
  if (!isUserInfo(userInfo)) return 'userInfo';
  if (host !== undefined && !isHost(host, { hostKinds })) return 'host';
  if (!isPort(port)) return 'port';
  // A colon further into the first segment has already been read as the end of a scheme.
  if (!isPath(path, { allowUnwise }) || (!scheme && path.startsWith(':'))) return 'path';
  if (!isQuery(query, { allowUnwise })) return 'query';
  return isFragment(fragment, { allowUnwise }) ? undefined : 'fragment';
}
