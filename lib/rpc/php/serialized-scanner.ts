import { HttpError } from '../../http/errors/http-error.js';

/** No number that PHP writes is longer, at any `serialize_precision` in use. */
const longestNumber = 400;

/** A cursor over the tokens of PHP-serialized data. */
export class SerializedScanner {
  readonly #bytes: Uint8Array;
  readonly #decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** How many bytes were read. */
  get offset(): number {
    return this.#offset;
  }

  /** Throws the error for a problem at the current place. */
  fail(problem: string): never {
    throw new HttpError('reply', `The PHP-serialized data can't be read at byte ${this.#offset}: ${problem}.`);
  }

  /** The next byte, as a character. */
  character(): string {
    const byte = this.#bytes[this.#offset] ?? this.fail('it is cut short');
    this.#offset++;
    return String.fromCharCode(byte);
  }

  /** Reads past `text`. */
  expect(text: string, problem = `expected '${text}'`): void {
    for (const character of text) if (this.character() !== character) this.fail(problem);
  }

  /** Reads a colon, a token that matches `pattern`, and `end`. */
  token(pattern: RegExp, name: string, end = ';'): string {
    this.expect(':');
    let token = '';
    for (let next = this.character(); next !== end; next = this.character()) {
      token += next;
      if (token.length > longestNumber) this.fail(`expected ${name}`);
    }
    return pattern.test(token) ? token : this.fail(`expected ${name}`);
  }

  /** Reads a length or a count between colons. */
  count(): number {
    return Number(this.token(/^\d+$/, 'a length', ':'));
  }

  /** Reads a length and that many bytes in quotes. They stay bytes if they aren't UTF-8. */
  string(): string | Uint8Array {
    const length = this.count();
    this.expect('"');
    if (length > this.#bytes.length - this.#offset) this.fail(`a string of ${length} bytes is cut short`);
    const bytes = this.#bytes.subarray(this.#offset, this.#offset + length);
    this.#offset += length;
    this.expect('"', `a string does not end after its ${length} bytes, as when the charset was converted`);
    try {
      return this.#decoder.decode(bytes);
    } catch {
      return new Uint8Array(bytes);
    }
  }

  /** Checks that only white space is left, such as follows a script's closing tag. */
  finish(): void {
    const isBlank = (byte: number): boolean => [0x09, 0x0a, 0x0d, 0x20].includes(byte);
    if (!this.#bytes.subarray(this.#offset).every(isBlank)) this.fail('more data follows the value');
  }
}
