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
