import type { StandardSchemaV1 } from '@standard-schema/spec';
import { HttpError } from '../errors/http-error.js';
import { type HttpResponseInit, isBodiless, ResponseHead } from '../message/response-head.js';
import { charsetParameter, declaredCharset, decodeText, formatMessage } from '../message/text.js';
import { redactUrl } from '../message/urls.js';

/** A reply with its whole body, which can be read any number of times. */
export class HttpResponse extends ResponseHead {
  readonly #body: Uint8Array<ArrayBuffer>;
  readonly #parseJson: (text: string) => unknown;

  /** @param body Bytes, or text to be kept as UTF-8. */
  constructor(body: string | Uint8Array = '', init?: HttpResponseInit) {
    super(init);
    this.#parseJson = init?.parseJson ?? JSON.parse;
    this.#body = typeof body === 'string' ? new TextEncoder().encode(body) : (body as Uint8Array<ArrayBuffer>);
  }

  /** A copy of the body, after gzip and the like were undone. */
  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return new Uint8Array(this.#body);
  }

  /** The body without a copy, for large transfers that only pass it on. @internal */
  ownBytes(): Uint8Array<ArrayBuffer> {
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

  /** The body as JSON, checked by a Standard Schema such as zod's. A failure has the schema's issues as its `cause`. */
  json<Schema extends StandardSchemaV1>(schema: Schema): Promise<StandardSchemaV1.InferOutput<Schema>>;
  /** The body as JSON, or `undefined` for a status that has no body, such as 204. `Value` is not checked. */
  json<Value = unknown>(): Promise<Value>;
  async json(schema?: StandardSchemaV1): Promise<unknown> {
    const value = isBodiless(this.status) ? undefined : await this.#parse();
    if (!schema) return value;
    const result = await schema['~standard'].validate(value);
    // An issue's message may quote the value, so it stays out of ours.
    if (result.issues)
      throw this.#unreadable("doesn't fit the schema. The error's cause has the issues", result.issues);
    return result.value;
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

  /** JSON is UTF-8, and many a PHP server labels all that it sends as ISO-8859-1, so the label is tried second. */
  async #parse(): Promise<unknown> {
    try {
      return this.#parseJson(new TextDecoder('utf-8', { fatal: true }).decode(this.#body));
    } catch {
      const text = await this.text();
      try {
        return this.#parseJson(text);
      } catch {
        // The parser's own error quotes the body, which may hold secrets.
        throw this.#unreadable(`is ${text ? 'not JSON' : 'empty'}. Read it with text()`);
      }
    }
  }

  #unreadable(problem: string, cause?: unknown): HttpError {
    const source = this.url && ` from ${redactUrl(this.url)}`;
    return new HttpError('reply', `The ${this.status} reply${source} ${problem}.`, { response: this, cause });
  }
}
