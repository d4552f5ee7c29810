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
