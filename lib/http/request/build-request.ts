import { encodeMultipart } from '../../form-data/encode-multipart.js';
import { hidesItsData } from '../../php/object-data.js';
import { refuse } from '../errors/http-error.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import { buildUrl, encodeFields } from './build-url.js';
import type { HttpMethodOptions } from './options.js';
import { headerPairs, type Settings } from './settings.js';

/** Encodes a request once, so that every attempt sends the same bytes. `own` is what the request itself was given. */
export function buildRequest(
  method: string,
  target: string | URL,
  settings: Settings,
  own: HttpMethodOptions,
): OutgoingRequest {
  const { headers } = settings;
  const url = buildUrl(target, settings.baseUrl, settings.query);
  const isOwn = (wanted: string): boolean => headerPairs(own.headers).some(([name]) => name.toLowerCase() === wanted);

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

/** The body, its type, and the word that marks a type as being of the same kind. */
function encodeBody({
  form,
  multipart,
  json,
  body,
  headers,
}: Settings): [body?: OutgoingRequest['body'], type?: string, mark?: string] {
  if ([form, multipart, json, body ?? undefined].filter((value) => value !== undefined).length > 1) {
    refuse('A request takes only one of form, multipart, json and body.');
  }
  if (form || body instanceof URLSearchParams) {
    return [encodeFields(form ?? (body as object)), 'application/x-www-form-urlencoded', 'urlencoded'];
  }
  if (multipart || body instanceof FormData) {
    const encoded = encodeMultipart(multipart ?? (body as object));
    // No type that the caller set can have the boundary.
    headers.set('content-type', encoded.contentType);
    return [encoded.body];
  }
  if (json !== undefined) return [encodeJson(json), 'application/json', 'json'];
  if (body === undefined || body === null) return [];
  if (typeof body === 'string') return [body, 'text/plain;charset=UTF-8'];
  if (body instanceof ReadableStream || body instanceof Blob) return [body, (body as Partial<Blob>).type];
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) return [new Blob([body as BlobPart])];
  refuse('body must be text, bytes, a Blob or a ReadableStream. Send other values as json or form.');
}

/** `JSON.stringify`, except that a bigint is written as an integer, and an object that would become `{}` is refused. */
export function encodeJson(json: unknown): string {
  // A replacer can't write bare digits, so they go through as strings with a mark that no data has.
  const mark = `${Math.random()}`.slice(2);
  const text = JSON.stringify(json, (key, value) => {
    const isBoxed = [Number, String, Boolean].includes(value?.constructor);
    if (value && typeof value === 'object' && !isBoxed && hidesItsData(value)) {
      refuse(`json can't hold the ${value.constructor?.name} at "${key}". Use plain data, toJSON() or multipart.`);
    }
    return typeof value === 'bigint' ? `${mark}:${value}` : value;
  });
  return text?.replace(new RegExp(`"${mark}:(-?\\d+)"`, 'g'), '$1') ?? refuse('json must be data.');
}
