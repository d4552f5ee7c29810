import { HttpError } from '../../errors/http-error.js';

/** The error for a message that breaks HTTP's grammar. */
export function malformed(problem: string, cause?: unknown): HttpError {
  return new HttpError('reply', `The HTTP message is malformed: ${problem}.`, { cause });
}

const longestLine = 65_536;

/** A cursor over the bytes of a message. */
export class MessageReader {
  readonly #bytes: Uint8Array;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** How many bytes were read. */
  get offset(): number {
    return this.#offset;
  }

  /** How many bytes are left. */
  get remaining(): number {
    return this.#bytes.length - this.#offset;
  }

  /** The next line without its LF or CRLF, a character per byte as `Headers` wants. Empty at the end. */
  line(): string {
    const lineFeed = this.#bytes.indexOf(0x0a, this.#offset);
    const length = lineFeed < 0 ? this.remaining : lineFeed + 1 - this.#offset;
    if (length > longestLine) throw malformed(`the line at byte ${this.#offset} is over ${longestLine} bytes long`);
    let end = lineFeed < 0 ? this.#bytes.length : lineFeed;
    if (lineFeed > this.#offset && this.#bytes[lineFeed - 1] === 0x0d) end--;
    let line = '';
    for (let index = this.#offset; index < end; index++) line += String.fromCharCode(this.#bytes[index] as number);
    this.#offset += length;
    return line;
  }

  /** The next bytes, or all that are left if they are fewer. */
  take(length: number): Uint8Array {
    const bytes = this.#bytes.subarray(this.#offset, this.#offset + length);
    this.#offset += bytes.length;
    return bytes;
  }

  /** Whether nothing but line ends is left, such as an editor adds to a file. */
  isFinished(): boolean {
    return this.#bytes.subarray(this.#offset).every((byte) => byte === 0x0a || byte === 0x0d);
  }
}

const mostFields = 1000;

/** Folded lines and comma-separated lists take far more memory than their bytes. */
const mostFieldBytes = 4 * 2 ** 20;

/** The status line and headers of a reply. */
export interface Head {
  status: number;
  statusText: string;
  headers: Headers;
}

/** Reads the head of the final reply, past any interim ones such as `100 Continue`. */
export function readHead(reader: MessageReader): Head {
  if (reader.isFinished()) throw malformed('it is empty');
  for (;;) {
    let line = '';
    while (!line && reader.remaining > 0) line = reader.line();
    const [, code, text = ''] = /^HTTP\/\d(?:\.\d)? ([1-5]\d\d)(?: ([\t -~\x80-\xff]*))?$/.exec(line) ?? [];
    if (!code)
      throw malformed('it must start with a status line such as "HTTP/1.1 200 OK", with a status of 100 to 599');
    const status = Number(code);
    const headers = readFields(reader);
    if (status >= 200 || status === 101) return { status, statusText: text.trim(), headers };
    if (reader.isFinished()) throw malformed(`no final reply follows the interim status ${status}`);
  }
}

/** Reads header or trailer fields, up to an empty line or the end. */
function readFields(reader: MessageReader): Headers {
  const fields: [name: string, lines: string[]][] = [];
  const start = reader.offset;
  for (let line = reader.line(); line; line = reader.line()) {
    if (reader.offset - start > mostFieldBytes) {
      throw new HttpError('too-large', `The HTTP message's headers are over the limit of ${mostFieldBytes} bytes.`);
    }
    if (/^[ \t]/.test(line)) {
      const field = fields.at(-1);
      if (!field) throw malformed('the first header is indented, so it continues nothing');
      field[1].push(trimBlanks(line));
      continue;
    }
    const colon = line.indexOf(':');
    const place = `header ${fields.length + 1}`;
    if (colon < 0) throw malformed(`${place} has no colon. An empty line must come before the body`);
    const name = line.slice(0, colon);
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      throw malformed(`the name of ${place} is empty or has a forbidden character`);
    if (fields.push([name, [trimBlanks(line.slice(colon + 1))]]) > mostFields) {
      throw malformed(`it has more than ${mostFields} headers`);
    }
  }

  const headers = new Headers();
  for (const [name, lines] of fields) {
    const value = lines.join(' ');
    if (/[\0\r]/.test(value)) throw malformed(`the value of ${name} holds a NUL or a lone CR`);
    headers.append(name, value);
  }
  return headers;
}

/** `trim` would also take 0xA0, which is the last byte of "à" in UTF-8. */
function trimBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  return text.slice(0, end).replace(/^[ \t]+/, '');
}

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
