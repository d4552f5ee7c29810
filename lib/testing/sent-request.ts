import { decodeText, formatMessage } from '../http/message/text.js';

/** A request that a test fetch received, with its whole body. */
export class SentRequest {
  /** The method, such as `POST`. */
  readonly method: string;
  /** The whole URL, query included. */
  readonly url: string;
  /** The headers that the client set. */
  readonly headers: Headers;
  /** The body. Empty when there was none. */
  readonly bytes: Uint8Array<ArrayBuffer>;

  constructor({ method, url, headers }: Request, bytes: Uint8Array<ArrayBuffer>) {
    this.method = method;
    this.url = url;
    this.headers = headers;
    this.bytes = bytes;
  }

  /** The body as UTF-8 text. */
  text(): string {
    return decodeText(this.bytes);
  }

  /** The body as JSON. */
  json(): unknown {
    return JSON.parse(this.text());
  }

  /** The fields of a URL-encoded or multipart body. */
  formData(): Promise<FormData> {
    return new Response(this.bytes, { headers: this.headers }).formData();
  }

  /** The request as a raw message. Nothing is masked. */
  toString(): string {
    const { host, pathname, search } = new URL(this.url);
    return formatMessage(
      `${this.method} ${pathname}${search} HTTP/1.1`,
      [['host', host], ...this.headers],
      this.text(),
    );
  }
}
