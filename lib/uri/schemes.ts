import { isDnsName } from './host-kind.js';
import { percentDecode } from './percent-encoding.js';
import type { UriParts } from './uri-parts.js';

/** What a scheme adds to the generic syntax. */
export interface Scheme {
  /** The port that `normalize` drops and `effectivePort` falls back on. */
  defaultPort?: number;
  /** Says what is wrong with a URI of this scheme, or returns undefined when nothing is. */
  findProblem?(parts: UriParts): string | undefined;
}

/** Schemes by their lower-case names. */
export type Schemes = Readonly<Record<string, Scheme>>;

const needsHost: Scheme['findProblem'] = ({ host }) => (host ? undefined : 'Add a host, as in https://example.com.');

const builtInSchemes: Schemes = {
  http: { defaultPort: 80, findProblem: needsHost },
  https: { defaultPort: 443, findProblem: needsHost },
  file: {
    findProblem: ({ userInfo, port, path, query }) =>
      path.startsWith('/') && (userInfo ?? port ?? query) === undefined
        ? undefined
        : 'Give an absolute path with no user, port or query, as in file:///a/b.',
  },
  mailto: {
    // RFC 6068 lets the query name the recipients instead.
    findProblem: ({ host, path, query }) =>
      host === undefined && (path ? path.split(',').map(percentDecode).every(isMailbox) : query)
        ? undefined
        : 'Give an address, as in mailto:a@example.com.',
  },
};

/** The rules for a scheme: the user's own, else the built-in ones, else none. */
export function findScheme(name = '', schemes?: Schemes): Scheme | undefined {
  const known = { ...builtInSchemes, ...schemes };
  const key = name.toLowerCase();
  return Object.hasOwn(known, key) ? known[key] : undefined;
}

function isMailbox(address: string): boolean {
  const [, domain] =
    /^(?:"[ -~]*"|[^\s\p{Cc}"(),:;<>@[\\\]]+)@([^@]+)$/u.exec(address.length < 255 ? address : '') ?? [];
  // Letters beyond ASCII stand for an international name.
  return !!domain && isDnsName(domain.replace(/[\p{L}\p{M}](?<![ -~])/gu, 'a'));
}
