import { spellingAdvice } from '../../options/spelling.js';
import { joinSignals } from '../../transport/deadline.js';
import { headerPairs } from '../../transport/headers.js';
import { changeHeader, checkNumbers, refuse } from '../errors/http-error.js';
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
  for (const [name, value] of headerPairs(own.headers, refuse)) changeHeader(headers, name, value);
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

function authorization(auth: { username?: string; password?: string; bearer?: string }): string {
  const { username, password = '', bearer } = auth;
  if (bearer) return `Bearer ${bearer}`;
  if (typeof username !== 'string' || username.includes(':')) {
    refuse('auth must be { bearer }, or { username, password } with no colon in the username.');
  }
  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))}`;
}

const objectOptions = ['query', 'auth', 'cookieJar', 'cache', 'form', 'multipart'];
const countOptions = ['maxResponseBytes', 'maxRedirects'];
const timeOptions = ['timeout', 'attemptTimeout'];
const requestOnlyOptions = ['method', 'form', 'multipart', 'json', 'body'];
const otherOptions = [
  'baseUrl',
  'sameOrigin',
  'headers',
  'secretHeaders',
  'signal',
  'retry',
  'strictRedirects',
  'credentials',
  'keepalive',
  'throwOnError',
  'parseJson',
  'beforeRequest',
  'afterResponse',
  'onUploadProgress',
  'onDownloadProgress',
  'ky',
  'fetch',
];

/** The options that have a value. Refuses one that is unknown, or whose value would be misread. */
function checkOptions(options: HttpMethodOptions | undefined, isRequest?: boolean): HttpMethodOptions {
  // A FormData or a Blob in their place has no keys, and would be lost without a word.
  if (Object.prototype.toString.call(options ?? {}) !== '[object Object]') {
    refuse('options must be an object, such as { baseUrl } or { body }.');
  }
  const known = [objectOptions, countOptions, timeOptions, otherOptions].flat();
  const given = Object.entries({ ...options }).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (requestOnlyOptions.includes(name) ? !isRequest : !known.includes(name)) {
      const advice = requestOnlyOptions.includes(name) ? '' : spellingAdvice(name, [...known, ...requestOnlyOptions]);
      refuse(`A ${isRequest ? 'request' : 'client'} has no option "${name}".${advice}`);
    }
    if (objectOptions.includes(name) && typeof value !== 'object') refuse(`${name} must be an object.`);
    if (countOptions.includes(name)) checkNumbers(0, { [name]: value });
    if (timeOptions.includes(name)) checkNumbers(1, { [name]: value });
    if (name === 'retry') checkRetry(value);
    if (name === 'credentials' && !['include', 'same-origin', 'omit'].includes(value as string)) {
      refuse('credentials must be include, same-origin or omit.');
    }
  }
  return Object.fromEntries(given);
}

function checkRetry(retry: unknown): void {
  const { limit, statusCodes } = Object(retry);
  // Only with `statusCodes` may the limit be left out.
  if (typeof retry === 'object' && limit === undefined && !statusCodes) {
    refuse('retry must be a number, or an object with a limit or statusCodes.');
  }
  checkNumbers(0, { retry: statusCodes ? limit : (limit ?? retry) });
  if (statusCodes && !statusCodes.every?.(Number.isInteger)) refuse('retry.statusCodes must be a list of numbers.');
}
