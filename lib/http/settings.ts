import type { AfterResponseHook, BeforeRequestHook, HttpMethodOptions } from './options.js';
import { checkNumbers, refuse, setHeader } from './refuse.js';

/** Options, checked and merged. `auth` has become a header. */
export interface Settings extends Omit<HttpMethodOptions, 'auth'> {
  headers: Headers;
  /** Each layer's values, the client's first. */
  query: object[];
  beforeRequest: BeforeRequestHook[];
  afterResponse: AfterResponseHook[];
}

const clientOption =
  /^(baseUrl|headers|query|auth|timeout|signal|retry|maxResponseBytes|maxRedirects|strictRedirects|cookieJar|credentials|cache|throwOnError|beforeRequest|afterResponse|onUploadProgress|onDownloadProgress|fetch)$/;
const requestOption = /^(method|form|multipart|json|body)$/;

/** Lays options over a client's settings. Headers, query values, hooks and signals add up, and the rest replace. */
export function mergeSettings(base: Partial<Settings>, options: HttpMethodOptions, isRequest?: boolean): Settings {
  if (typeof options !== 'object') refuse('Options must come as one object.');
  const given = Object.entries({ ...options }).filter(([, value]) => value !== undefined);
  for (const [name] of given) {
    if (!clientOption.test(name) && !(isRequest && requestOption.test(name))) {
      refuse(`A ${isRequest ? 'request' : 'client'} has no option "${name}".`);
    }
  }
  const { auth, ...own }: HttpMethodOptions = Object.fromEntries(given);
  const { timeout, retry, maxRedirects, maxResponseBytes, query, signal } = own;
  checkNumbers(1, { timeout });
  checkNumbers(0, {
    retry: typeof retry === 'object' ? (retry?.limit ?? null) : retry,
    maxRedirects,
    maxResponseBytes,
  });
  for (const name of ['query', 'form', 'multipart'] as const) {
    if (name in own && typeof own[name] !== 'object') refuse(`${name} must be an object.`);
  }

  const headers = new Headers(base.headers);
  const pairs = headerPairs(own.headers);
  for (const [name] of pairs) setHeader(headers, name, null);
  for (const [name, value] of pairs) {
    if (value !== null) setHeader(headers, name, headers.has(name) ? `${headers.get(name)}, ${value}` : value);
  }
  if (auth !== undefined) setHeader(headers, 'authorization', auth && authorization(auth));

  return {
    ...base,
    ...own,
    headers,
    query: [...(base.query ?? []), ...(query ? [query] : [])],
    signal: base.signal && signal ? AbortSignal.any([base.signal, signal]) : (signal ?? base.signal),
    beforeRequest: [base.beforeRequest ?? [], own.beforeRequest ?? []].flat(),
    afterResponse: [base.afterResponse ?? [], own.afterResponse ?? []].flat(),
  };
}

/** The headers that an option names, with `null` for those it removes. */
export function headerPairs(headers: HttpMethodOptions['headers']): [string, string | null][] {
  const pairs = Symbol.iterator in Object(headers) ? [...(headers as Headers)] : Object.entries(headers ?? {});
  return pairs.filter(([, value]) => value !== undefined);
}

function authorization(auth: { username?: string; password?: string; bearer?: string }): string {
  const { username, password = '', bearer } = auth;
  if (bearer) return `Bearer ${bearer}`;
  if (typeof username !== 'string' || username.includes(':')) {
    refuse('auth must be { bearer }, or { username, password } with no colon in the username.');
  }
  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))}`;
}
