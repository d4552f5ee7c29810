import { type MessageReader, malformed } from './message-reader.js';
import { readFields } from './read-head.js';

/** Reads a body that comes in chunks. Trailer fields are checked and dropped, as `fetch` drops them. */
export function readChunkedBody(reader: MessageReader): Uint8Array {
  // One array for them all, since an array for each small chunk would take a hundred times its size.
  const body = new Uint8Array(reader.remaining);
  let length = 0;
  for (let count = 1; ; count++) {
    if (reader.remaining === 0) throw malformed('the chunked body ends without its last chunk, of size 0');
    const [, digits] = /^([\da-f]+)[ \t]*(?:;|$)/i.exec(reader.line()) ?? [];
    if (!digits) throw malformed(`the size of chunk ${count} is not a hexadecimal number`);
    const size = Number.parseInt(digits, 16);
    if (size === 0) break;
    if (size > reader.remaining)
      throw malformed(`chunk ${count} is cut short, at ${reader.remaining} of ${size} bytes`);
    body.set(reader.take(size), length);
    length += size;
    if (reader.line()) throw malformed(`chunk ${count} is longer than its size of ${size} bytes`);
  }
  readFields(reader);
  if (!reader.isFinished()) throw malformed('more data follows the last chunk');
  return body.subarray(0, length);
}

/** Reads a body of the length that `Content-Length` gives. */
export function readCountedBody(reader: MessageReader, contentLength: string): Uint8Array {
  const [digits = '', ...others] = new Set(contentLength.split(',').map((value) => value.trim()));
  if (others.length > 0) throw malformed('its Content-Length headers disagree');
  if (!/^\d+$/.test(digits)) throw malformed('Content-Length is not a whole number');
  const { remaining } = reader;
  const length = Number(digits);
  const body = reader.take(length);
  if (body.length < length || !reader.isFinished()) {
    throw malformed(`the body has ${remaining} bytes, but Content-Length says ${length}`);
  }
  return body;
}
