import { headerPairs } from '../../transport/headers.js';
import { refuse } from '../errors/http-error.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import { buildUrl } from './build-url.js';
import type { HttpMethodOptions } from './options.js';
import type { Settings } from './settings.js';

/** A body, its type, and the word that marks a type as being of the same kind. */
export type EncodedBody = [body?: OutgoingRequest['body'], type?: string, mark?: string];

/** It is handed in, so that a client which sends only bytes bundles no encoder of forms or JSON. */
export type BodyEncoder = (settings: Settings) => EncodedBody;

/** Encodes a request once, so that every attempt sends the same bytes. `own` is what the request itself was given. */
export function buildRequest(
  method: string,
  target: string | URL,
  settings: Settings,
  own: HttpMethodOptions,
  encodeBody: BodyEncoder,
): OutgoingRequest {
  const { headers } = settings;
  const url = buildUrl(target, settings);
  const isOwn = (wanted: string): boolean =>
    headerPairs(own.headers, refuse).some(([name]) => name.toLowerCase() === wanted);

  if (url.username || url.password) {
    // The nearer setting wins: a request's own, then its URL's, then the client's, then the base URL's.
    const isSet = /\/\/[^/]*@/.test(`${target}`) ? isOwn('authorization') : headers.has('authorization');
    const pair = `${url.username}:${url.password}`;
    const bytes = pair.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    if (!isSet && own.auth === undefined) headers.set('authorization', `Basic ${btoa(bytes)}`);
    url.username = url.password = '';
  }

  const [body, type, mark = ''] = encodeBody(settings);
  // A client's default type is for raw bodies, and for its own kind, such as a dialect of JSON.
  if (type && !isOwn('content-type') && !headers.get('content-type')?.includes(mark)) headers.set('content-type', type);
  return { method: method.toUpperCase(), url, headers, body };
}
