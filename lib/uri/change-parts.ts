import { encodeFragment, encodePath, encodeQuery, encodeUserInfo } from './characters.js';
import { isPort, isScheme } from './check-part.js';
import { isHost } from './host-kind.js';
import { isIpv6 } from './ip-address.js';
import { disambiguatePath, type UriParts } from './uri-parts.js';

/** New values for parts. `null` or `undefined` removes one, and a part that isn't named stays. */
export type UriChanges = { [Part in Exclude<keyof UriParts, 'port'>]?: string | null } & { port?: number | null };

/** For each part, its written form, or false when the text can't be one. */
const writers: Record<keyof UriParts, (text: string) => string | false> = {
  scheme: (text) => isScheme(text) && text,
  userInfo: encodeUserInfo,
  host: (text) => (isIpv6(text) ? `[${text}]` : isHost(text) && text),
  port: (text) => isPort(text) && text,
  path: encodePath,
  query: encodeQuery,
  fragment: encodeFragment,
};

/** Replaces parts so that none can spill into another. */
export function changeParts(parts: UriParts, changes: UriChanges): UriParts {
  const changed = { ...parts };
  for (const [name, value] of Object.entries(changes) as [keyof UriParts, UriChanges[keyof UriParts]][]) {
    if (!Object.hasOwn(writers, name))
      throw new TypeError(`A URI has no "${name}", only ${Object.keys(writers).join(', ')}.`);
    if (typeof value === 'object' && `${value}`.startsWith('[object')) throw new TypeError(`Give the ${name} as text.`);
    const text = value === null || value === undefined ? undefined : writers[name](`${value}`);
    if (text === false) throw new TypeError(`A URI can't have the ${name} "${value}".`);
    changed[name] = text as string;
  }
  const { userInfo, host, port, path = '' } = changed;
  if (host === undefined ? (userInfo ?? port) !== undefined : /^[^/]/.test(path)) {
    throw new TypeError(
      host === undefined ? 'User info and a port need a host.' : 'Start a path after a host with "/".',
    );
  }
  return { ...changed, path: disambiguatePath(changed, path) };
}
