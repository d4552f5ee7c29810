import { formatQuery } from '../../uri/query.js';
import { refuse } from '../errors/refuse.js';

/** The URL to ask for. It may still hold a user and password. */
export function buildUrl(target: string | URL, baseUrl: string | URL | undefined, queries: object[]): URL {
  let url: URL;
  try {
    if (typeof target !== 'string' && !(target instanceof URL)) throw new TypeError();
    const page = globalThis.document?.baseURI ?? globalThis.location?.href;
    const base = baseUrl ? new URL(baseUrl, page) : undefined;
    // Without this, the standard would resolve "items" under "/api" to "/items".
    if (base && /^[^?#]/.test(`${target}`)) base.pathname = base.pathname.replace(/\/?$/, '/');
    url = new URL(target, base ?? page);
    if (base?.search && url.origin === base.origin) url.search = mergeQuery(base.search, url.search);
  } catch {
    // The platform's error would carry the whole URL.
    refuse('The URL is not valid. A relative one needs a baseUrl.');
  }
  if (!isHttp(url)) refuse('The URL must start with http:// or https://.');
  for (const query of queries) url.search = mergeQuery(url.search, encodeFields(query));
  url.hash = '';
  return url;
}

/** Whether a URL is one that this client speaks to. */
export function isHttp(url: URL): boolean {
  return /^https?:$/.test(url.protocol);
}

/** Nested values, or flat ones as they stand, URL-encoded. */
export function encodeFields(values: object): string {
  return values instanceof URLSearchParams ? `${values}` : formatQuery(values);
}

/** Adds pairs, in place of those with their names. A list counts as one value. Pairs that stay keep their spelling. */
function mergeQuery(query: string, added: string): string {
  const split = (text: string): string[] => text.replace(/^\?/, '').split('&').filter(Boolean);
  const nameOf = (pair: string): string => `${[...new URLSearchParams(pair).keys()]}`.replace(/\[\d*].*/s, '');
  const replaced = new Set(split(added).map(nameOf));
  return [...split(query).filter((pair) => !replaced.has(nameOf(pair))), ...split(added)].join('&');
}
