import { encodeFragment, encodePath, encodeQuery, encodeUserInfo } from './characters.js';
import { disambiguatePath, joinUri, removeDotSegments, type UriParts } from './uri-parts.js';

/** The target of `reference` as seen from `base`, by RFC 3986 section 5.2.2. */
export function resolveParts(reference: UriParts, base: UriParts): UriParts {
  const scheme = reference.scheme ?? base.scheme;
  // The base stays out of the message, as it may hold a password.
  if (!scheme) throw new TypeError('The base URI has no scheme. Give an absolute one, such as https://example.com/.');
  const origin = reference.scheme || reference.host !== undefined ? reference : base;
  const { userInfo, host, port } = origin;
  let { path, query, fragment } = reference;
  if (origin !== reference && !path) {
    path = base.path;
    query ??= base.query;
  } else {
    if (origin !== reference && !path.startsWith('/')) path = directoryOf(base) + path;
    path = disambiguatePath({ scheme, host }, removeDotSegments(path));
  }
  return { scheme, userInfo, host, port, path, query, fragment };
}

/** A reference that resolves to `target` from `base`. It is `target` itself when no path leads there. */
export function relativeParts(target: UriParts, base: UriParts): UriParts {
  const from = directoryOf(base).split('/');
  const to = target.path.split('/');
  let shared = 0;
  while (shared < Math.min(from.length, to.length) - 1 && from[shared] === to[shared]) shared++;
  const steps = '../'.repeat(from.length - 1 - shared) + to.slice(shared).join('/');
  const path = !steps || steps.startsWith('/') ? `./${steps}` : disambiguatePath({}, steps);

  // Trying each form is surer than listing the cases in which it leads somewhere else.
  const { query, fragment } = target;
  const candidates = [{ path: '', fragment }, ...['', path, target.path].map((path) => ({ path, query, fragment }))];
  const leadsThere = (candidate: UriParts): boolean =>
    joinUri(candidate) !== '' &&
    candidate.path === disambiguatePath({}, candidate.path) &&
    joinUri(resolveParts(candidate, base)) === joinUri(target);
  return candidates.find(leadsThere) ?? target;
}

function directoryOf({ host, path }: UriParts): string {
  return host !== undefined && !path ? '/' : path.slice(0, path.lastIndexOf('/') + 1);
}

/** The normal form of RFC 3986 section 6.2. A scheme with a default port also takes an empty path for `/`. */
export function normalizeParts(parts: UriParts, defaultPort?: number): UriParts {
  const { scheme, userInfo, host, query, fragment } = parts;
  const port = parts.port?.replace(/^0+(?=\d)/, '');
  let path = normalizeEscapes(encodePath(parts.path));
  // The dot segments of a relative path mean something until it is resolved.
  if (scheme || path.startsWith('/')) path = removeDotSegments(path);
  return {
    scheme: scheme && lowerCase(scheme),
    userInfo: userInfo && normalizeEscapes(encodeUserInfo(userInfo)),
    // Decoding can give capitals, and lowering them lowers the remaining escapes. A stray `%` could join a new escape.
    host: host && (/%(?![\da-f]{2})/i.test(host) ? host : normalizeEscapes(lowerCase(normalizeEscapes(host)))),
    port: port && port !== `${defaultPort}` ? port : undefined,
    path: host && defaultPort && !path ? '/' : disambiguatePath(parts, path),
    query: query && normalizeEscapes(encodeQuery(query)),
    fragment: fragment && normalizeEscapes(encodeFragment(fragment)),
  };
}

function normalizeEscapes(text: string): string {
  return text.replace(/%[\da-f]{2}/gi, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : escaped.toUpperCase();
  });
}

/** For ASCII only: `toLowerCase` alone turns the Kelvin sign into a `k`, and so one host into another. */
function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
