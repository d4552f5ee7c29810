import { joinSignals } from '../../transport/join-signals.js';
import { changeHeader, refuse } from '../errors/refuse.js';
import { checkOptions } from './check-options.js';
import type { AfterResponseHook, BeforeRequestHook, HttpMethodOptions } from './options.js';

/** Options, checked and merged. `auth` has become a header. */
export interface Settings extends Omit<HttpMethodOptions, 'auth'> {
  headers: Headers;
  /** Each layer's values, the client's first. */
  query: object[];
  secretHeaders: string[];
  beforeRequest: BeforeRequestHook[];
  afterResponse: AfterResponseHook[];
}

/** Lays options over a client's settings. Headers, query values, hooks and signals add up, and the rest replace. */
export function mergeSettings(base: Partial<Settings>, options?: HttpMethodOptions, isRequest?: boolean): Settings {
  const { auth, ...own }: HttpMethodOptions = checkOptions(options, isRequest);

  const headers = new Headers(base.headers);
  const pairs = headerPairs(own.headers);
  for (const [name] of pairs) changeHeader(headers, name, null);
  for (const [name, value] of pairs) changeHeader(headers, name, value);
  if (auth !== undefined) headers.delete('authorization');
  if (auth) changeHeader(headers, 'authorization', authorization(auth));

  return {
    ...base,
    ...own,
    headers,
    query: [base.query ?? [], own.query ?? []].flat(),
    secretHeaders: [base.secretHeaders ?? [], own.secretHeaders ?? []].flat(),
    signal: base.signal && own.signal ? joinSignals([base.signal, own.signal]) : (own.signal ?? base.signal),
    beforeRequest: [base.beforeRequest ?? [], own.beforeRequest ?? []].flat(),
    afterResponse: [base.afterResponse ?? [], own.afterResponse ?? []].flat(),
  };
}

/** The headers that an option names, with `null` for those it removes. */
export function headerPairs(headers: HttpMethodOptions['headers']): [string, string | null][] {
  const pairs = Symbol.iterator in Object(headers) ? [...(headers as Headers)] : Object.entries(headers ?? {});
  // A line such as "Accept: text/html" would be taken apart by character.
  if (!pairs.every(Array.isArray)) refuse('headers must be an object.');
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
