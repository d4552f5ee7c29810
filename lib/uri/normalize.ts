import { disambiguatePath, removeDotSegments } from './dot-segments.js';
import { encodeFragment, encodePath, encodeQuery, encodeUserInfo } from './encode-part.js';
import type { UriParts } from './uri-parts.js';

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
