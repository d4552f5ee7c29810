import { HttpError } from '../errors/http-error.js';
import { charsetParameter, declaredCharset, decodeText } from '../message/charset.js';
import { formatMessage } from '../message/format-message.js';
import { redactUrl } from '../message/redact-url.js';
import { type HttpResponseInit, isBodiless, ResponseHead } from '../message/response-head.js';

/** A reply with its whole body, which can be read any number of times. */
export class HttpResponse extends ResponseHead {
  readonly #body: Uint8Array<ArrayBuffer>;

  /** @param body Bytes, or text to be kept as UTF-8. */
  constructor(body: string | Uint8Array = '', init?: HttpResponseInit) {
    super(init);
    this.#body = typeof body === 'string' ? new TextEncoder().encode(body) : (body as Uint8Array<ArrayBuffer>);
  }

  /** The body, after gzip and the like were undone. */
  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#body;
  }

  /** The body as text, in the charset that `Content-Type` declares, or else UTF-8. */
  async text(): Promise<string> {
    const charset = declaredCharset(this.headers);
    try {
      return decodeText(this.#body, charset);
    } catch {
      throw this.#unreadable(`can't be decoded as ${charset}. Read it with bytes()`);
    }
  }

  /** The body as JSON, or `undefined` for a status that has no body, such as 204. `Value` is not checked. */
  async json<Value = unknown>(): Promise<Value> {
    if (isBodiless(this.status)) return undefined as Value;
    const text = await this.text();
    try {
      return JSON.parse(text);
    } catch {
      // The parser's own error quotes the body, which may hold secrets.
      throw this.#unreadable(`is ${text ? 'not JSON' : 'empty'}. Read it with text()`);
    }
  }

  /** The reply as a raw message, with the body as text and the headers adjusted to match. Nothing is masked. */
  override toString(): string {
    const body = decodeText(this.#body, declaredCharset(this.headers), false);
    const headers = new Headers(this.headers);
    const type = headers.get('content-type');
    headers.delete('content-encoding');
    headers.delete('transfer-encoding');
    if (type) headers.set('content-type', type.replace(charsetParameter, '; charset=utf-8'));
    if (body && headers.has('content-length')) headers.set('content-length', `${new Blob([body]).size}`);
    return formatMessage(`HTTP/1.1 ${this.status} ${this.statusText}`, headers, body);
  }

  #unreadable(problem: string): HttpError {
    const source = this.url && ` from ${redactUrl(this.url)}`;
    return new HttpError('reply', `The ${this.status} reply${source} ${problem}.`, { response: this });
  }
}
