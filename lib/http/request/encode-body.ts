import { writeMultipart } from '../../form-data/encode-multipart.js';
import { toEntries } from '../../form-data/to-form-data.js';
import { hidesItsData } from '../../php/flatten-fields.js';
import { refuse } from '../errors/http-error.js';
import type { EncodedBody } from './build-request.js';
import { encodeFields } from './build-url.js';
import type { Settings } from './settings.js';

/** Encodes whichever of `form`, `multipart`, `json` and `body` a request has. */
export function encodeBody({ form, multipart, json, body, headers }: Settings): EncodedBody {
  if ([form, multipart, json, body ?? undefined].filter((value) => value !== undefined).length > 1) {
    refuse('A request takes only one of form, multipart, json and body.');
  }
  if (form || body instanceof URLSearchParams) {
    return [encodeFields(form ?? (body as object)), 'application/x-www-form-urlencoded', 'urlencoded'];
  }
  if (multipart || body instanceof FormData) {
    const encoded = writeMultipart(toEntries(multipart ?? (body as object)));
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
function encodeJson(json: unknown): string {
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
