import { isFlat, toEntries } from '../../form-data/to-form-data.js';
import { flattenFields } from '../../php/flatten-fields.js';
import { joinPairs } from '../../uri/query.js';
import { refuse } from '../errors/http-error.js';
import { isHttp } from '../message/urls.js';
import type { Settings } from './settings.js';

/** The URL to ask for. It may still hold a user and password. */
export function buildUrl(target: string | URL, { baseUrl, sameOrigin, query: queries }: Settings): URL {
  let url: URL;
  let isHome: boolean;
  try {
    if (typeof target !== 'string' && !(target instanceof URL)) throw new TypeError();
    const page = globalThis.document?.baseURI ?? globalThis.location?.href;
    const base = baseUrl ? new URL(baseUrl, page) : undefined;
    // Without this, the standard would resolve "items" under "/api" to "/items".
    if (base && /^[^?#]/.test(`${target}`)) base.pathname = base.pathname.replace(/\/?$/, '/');
    url = new URL(target, base ?? page);
    isHome = url.origin === (base ?? globalThis.location)?.origin;
    if (base?.search && isHome) url.search = mergeQuery(base.search, url.search);
  } catch {
    // The platform's error would carry the whole URL.
    refuse('The URL is not valid. A relative one needs a baseUrl.');
  }
  if (!isHttp(url)) refuse('The URL must start with http:// or https://.');
  // A path such as `//other.example` or `/\\other.example`, made from a user's text, would take the client's token there.
  if (!isHome && (sameOrigin || (baseUrl && !/^\s*https?:\/\//i.test(`${target}`)))) {
    refuse('The URL leaves the origin of baseUrl. Only a full URL may, and none with sameOrigin.');
  }
  for (const query of queries) url.search = mergeQuery(url.search, encodeFields(query), query);
  url.hash = '';
  return url;
}

/** Nested values, or flat ones as they stand, URL-encoded. */
export function encodeFields(values: object): string {
  if (!isFlat(values)) return joinPairs(flattenFields(values));
  const pairs = toEntries(values);
  if (pairs.some(([, value]) => typeof value !== 'string')) refuse('Only multipart can send a file.');
  return `${new URLSearchParams(pairs as string[][])}`;
}

/** Adds pairs, in place of those that PHP would read into the same places. Pairs that stay keep their spelling. */
function mergeQuery(query: string, added: string, values: object = {}): string {
  const split = (text: string): string[] => text.replace(/^\?/, '').split('&').filter(Boolean);
  // An empty list has no pair to show its name.
  const lists = isFlat(values) ? [] : flattenFields(values, {}, (value) => Array.isArray(value) || undefined);
  const replaced = [...new Set([...new URLSearchParams(added), ...lists].map(([name]) => placeOf(name)))];
  const stays = (pair: string): boolean => {
    const place = placeOf(`${[...new URLSearchParams(pair).keys()]}`);
    return !replaced.some((other) => place.startsWith(other) || other.startsWith(place));
  };
  return [...split(query).filter(stays), ...split(added)].join('&');
}

/** A name without its list indexes, since a list counts as one value. The last `[` lets `a` contain `a[b]`, but not `ab`. */
function placeOf(name: string): string {
  return `${name.replace(/\[\d*].*/s, '')}[`;
}
