import { isFragment, isPath, isPort, isQuery, isScheme, isUserInfo, type PartOptions } from './check-part.js';
import { type HostOptions, isHost } from './host-kind.js';
import type { UriParts } from './uri-parts.js';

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
