/** Whether a URL is one that this client speaks to. */
export function isHttp(url: URL): boolean {
  return /^https?:$/.test(url.protocol);
}

/** The HTTP URL that a `Location` header leads to, without user, password or fragment. Undefined if there is none. */
export function resolveLocation(location: string, base: URL): URL | undefined {
  // A header is bytes, and PHP's header() sends a URL's UTF-8 as it is.
  const target = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  try {
    const url = Object.assign(new URL(target, base), { username: '', password: '', hash: '' });
    return isHttp(url) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** A URL fit for a message: no user, password, query or fragment. */
export function redactUrl(url: string | URL): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}
