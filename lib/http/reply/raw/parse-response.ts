import { warnOfUnknownOptions } from '../../../options/spelling.js';
import { checkNumbers } from '../../errors/http-error.js';
import { defaultMaxBytes } from '../../message/body.js';
import { isBodiless } from '../../message/response-head.js';
import { declaredCharset } from '../../message/text.js';
import { decompress, tooLarge } from './decompress.js';
import { type Head, MessageReader, malformed, readChunkedBody, readCountedBody, readHead } from './message-reader.js';

/** How to read a raw message. */
export interface ParseResponseOptions {
  /** The method that it answers. A reply to `HEAD` has no body, whatever its headers say. */
  method?: string;
  /** The most bytes that the decoded body may have. 64 MiB by default. */
  maxBytes?: number;
}

/** Each coding can cost `maxBytes` of work, so their number needs a limit too. */
const mostCodings = 5;

/** Reads a raw HTTP reply, and undoes its framing and compression. */
export function parseResponse(
  message: string | Uint8Array,
  options: ParseResponseOptions = {},
): Head & { body: Uint8Array<ArrayBuffer> } {
  warnOfUnknownOptions('HttpResponse.fromString', options, ['method', 'maxBytes']);
  const { method = 'GET', maxBytes = defaultMaxBytes } = options;
  checkNumbers(0, { maxBytes });
  const isText = typeof message === 'string';
  if (!isText && !ArrayBuffer.isView(message)) throw malformed('it must be a string or a Uint8Array');
  let reader = new MessageReader(isText ? new TextEncoder().encode(message) : message);
  const head = readHead(reader);
  const { status, headers } = head;
  if (method.toUpperCase() === 'HEAD') return { ...head, body: new Uint8Array() };
  if (isBodiless(status)) {
    if (!reader.isFinished()) throw malformed(`a ${status} reply can't have a body`);
    return { ...head, body: new Uint8Array() };
  }

  const transferCodings = listCodings(headers.get('transfer-encoding'));
  const contentLength = transferCodings.length > 0 ? null : headers.get('content-length');
  const isChunked = transferCodings.at(-1) === 'chunked';
  if (isChunked) transferCodings.pop();
  const codings = [...listCodings(headers.get('content-encoding')), ...transferCodings];
  if (codings.length > mostCodings) throw malformed(`it has more than ${mostCodings} encodings`);
  if (isText && (codings.length > 0 || !/^utf-?8/i.test(declaredCharset(headers) ?? 'utf-8'))) {
    reader = rereadAsBinary(reader);
  }

  let body: Uint8Array;
  if (isChunked) body = readChunkedBody(reader);
  else body = contentLength === null ? reader.take(reader.remaining) : readCountedBody(reader, contentLength);
  for (const coding of codings.reverse()) body = decompress(body, coding, maxBytes);
  if (body.length > maxBytes) throw tooLarge(maxBytes);
  return { ...head, body: new Uint8Array(body) };
}

function listCodings(header: string | null): string[] {
  const codings = (header ?? '').split(',').map((coding) => coding.trim().toLowerCase());
  return codings.filter((coding) => coding && coding !== 'identity');
}

/** The rest of a message that came as a string, at a byte per character. */
function rereadAsBinary(reader: MessageReader): MessageReader {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(reader.take(reader.remaining));
  if (/[^\0-\xff]/.test(text)) {
    throw malformed('its body is compressed or not UTF-8, but was decoded as text. Pass the bytes as a Uint8Array');
  }
  // `Uint8Array.from` would first make a list of all the characters.
  return new MessageReader(new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)));
}
