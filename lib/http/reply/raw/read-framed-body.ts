import { joinBytes } from '../../../php/join-bytes.js';
import { type MessageReader, malformed } from './message-reader.js';
import { readFields } from './read-head.js';

/** Reads a body that comes in chunks. Trailer fields are checked and dropped, as `fetch` drops them. */
export function readChunkedBody(reader: MessageReader): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (;;) {
    const place = `chunk ${chunks.length + 1}`;
    if (reader.remaining === 0) throw malformed('the chunked body ends without its last chunk, of size 0');
    const [, digits] = /^([\da-f]+)[ \t]*(?:;|$)/i.exec(reader.line()) ?? [];
    if (!digits) throw malformed(`the size of ${place} is not a hexadecimal number`);
    const size = Number.parseInt(digits, 16);
    if (size === 0) break;
    if (size > reader.remaining) throw malformed(`${place} is cut short, at ${reader.remaining} of ${size} bytes`);
    chunks.push(reader.take(size));
    if (reader.line()) throw malformed(`${place} is longer than its size of ${size} bytes`);
  }
  readFields(reader);
  if (!reader.isFinished()) throw malformed('more data follows the last chunk');
  return joinBytes(chunks);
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
