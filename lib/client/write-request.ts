import { invalidArgument, refuse } from '../protocol/exception.js';
import { formatArguments, protocolVersion, toHeaderText } from '../protocol/headers.js';
import { headerPairs } from '../transport/headers.js';
import type { XCallOptions } from './options.js';
import { missingPart, type RequestParts } from './request.js';

/** The body is percent-encoded, so its length is its size in bytes. */
type CallInit = RequestInit & { body?: string };

/** Turns a call into what `fetch` takes. */
export function writeRequest(request: RequestParts, options: XCallOptions): [url: URL, init: CallInit] {
  if (missingPart(request)) refuse(`The request has no ${missingPart(request)}.`);
  if (request.method !== 'GET' && request.method !== 'POST') refuse('The method must be GET or POST.');

  const url = parseHost(request.host);
  const headers = writeHeaders(request, options);
  const names = new Set<string>();
  const pairs = request.arguments.map(({ name, text }) => {
    if (!name || names.has(name)) refuse(`The argument name "${name}" is empty or repeated.`, invalidArgument);
    names.add(name);
    return `${encodeURIComponent(name)}=${encodeURIComponent(text)}`;
  });
  // The host's own pairs stay as they were written, unless an argument has their name.
  const hostPairs = url.search
    .slice(1)
    .split('&')
    .filter((pair) => pair && !names.has([...new URLSearchParams(pair).keys()][0] as string));

  // fetch would follow a 301 or 302 with a GET, which loses the arguments.
  const init: CallInit = { method: request.method, credentials: options.credentials, redirect: 'manual' };
  if (request.method === 'GET') {
    hostPairs.push(...pairs);
    // Actions share a URL, so a cache could answer one with another's reply.
    init.cache = 'no-store';
  } else {
    headers.set('content-type', 'application/x-www-form-urlencoded');
    init.body = pairs.join('&');
  }
  // As a plain object, they can be spread by a wrapper around fetch.
  init.headers = Object.fromEntries(headers);
  url.search = hostPairs.join('&');
  return [url, init];
}

function parseHost(host: string): URL {
  try {
    const url = new URL(host, globalThis.document?.baseURI ?? globalThis.location?.href);
    if (/^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  } catch {
    // The platform's error would show the query and the password.
  }
  return refuse('The host must be an http(s) URL with no user or password. Only in a browser can it be relative.');
}

function writeHeaders(request: RequestParts, options: XCallOptions): Headers {
  const prefix = options.dialect === 'x-prefixed' ? 'X-' : '';
  const headers = new Headers();
  const set = (name: string, value: string | null): void => {
    try {
      // Headers would trim a line break at either end without a word, whereas a NUL makes it throw.
      if (value === null) headers.delete(name);
      else headers.set(name, /[\r\n]/.test(value) ? '\0' : value);
    } catch {
      // The platform's error would show the value, which may be a secret.
      refuse(`The ${name} header has a line break or another character that HTTP forbids.`);
    }
  };

  for (const pair of [...headerPairs(options.headers, refuse), ...Object.entries(request.headers)]) set(...pair);
  set(`${prefix}Version`, protocolVersion);
  set(`${prefix}Service`, toHeaderText(request.service.includes(';') ? request.service : `${request.service};*.*`));
  set(`${prefix}Encoding`, request.encoding);
  if (request.action) set(`${prefix}Action`, toHeaderText(request.action));
  if (request.mode === 'perform') set(`${prefix}Arguments`, formatArguments(request.arguments));
  else set(`${prefix}Mode`, request.mode);
  return headers;
}
