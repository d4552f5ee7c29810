/** A URI reference's parts as written, without delimiters. An absent part is undefined, which differs from empty. */
export interface UriParts {
  readonly scheme?: string;
  readonly userInfo?: string;
  /** With its brackets, when it is an IP literal. */
  readonly host?: string;
  readonly port?: string;
  readonly path: string;
  readonly query?: string;
  readonly fragment?: string;
}

// RFC 3986 appendix B. It matches every text.
const partsPattern = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/s;

/** Takes any text apart, with no checks. `joinUri` gives the same text back. */
export function splitUri(text: string): UriParts {
  const [, scheme, authority, path = '', query, fragment] = partsPattern.exec(text) as (string | undefined)[];
  let userInfo: string | undefined;
  let port: string | undefined;
  let host = authority;
  if (authority) {
    const at = authority.lastIndexOf('@');
    const colon = authority.lastIndexOf(':');
    if (at >= 0) userInfo = authority.slice(0, at);
    if (colon > at && !authority.includes(']', colon)) port = authority.slice(colon + 1);
    host = authority.slice(at + 1, port === undefined ? undefined : colon);
  }
  return { scheme, userInfo, host, port, path, query, fragment };
}

/** Puts parts together, with no checks. */
export function joinUri({ scheme, userInfo, host, port, path, query, fragment }: UriParts): string {
  const authority = host === undefined ? '' : `//${wrap('', userInfo, '@')}${host}${wrap(':', port)}`;
  return wrap('', scheme, ':') + authority + path + wrap('?', query) + wrap('#', fragment);
}

function wrap(before: string, part: string | undefined, after = ''): string {
  return part === undefined ? '' : before + part + after;
}

/** Applies the `.` and `..` segments of a path, with the result of RFC 3986 section 5.2.4. */
export function removeDotSegments(path: string): string {
  if (!path.startsWith('.') && !path.includes('/.')) return path;
  const segments = path.split('/');
  const kept: string[] = [];
  segments.forEach((segment, index) => {
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (kept.length > 0) {
      // Going up from the first segment leaves the root.
      if (segment === '..') kept.length > 1 ? kept.pop() : kept.fill('');
      if (index === segments.length - 1) kept.push('');
    }
  });
  return kept.join('/');
}

/** Puts a dot segment before a path that would otherwise be read as a host or a scheme. */
export function disambiguatePath({ scheme, host }: Partial<UriParts>, path: string): string {
  if (host !== undefined) return path;
  if (path.startsWith('//')) return `/.${path}`;
  return !scheme && /^[^/:]*:/.test(path) ? `./${path}` : path;
}
