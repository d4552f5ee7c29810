import { BufferedResponse } from './buffered-response.js';
import { type ParseResponseOptions, parseResponse } from './raw/parse-response.js';

/**
 * A reply with its whole body, which can be read any number of times.
 *
 * Bundlers can't drop a static method, so the client makes instances of the parent class and never names this one.
 * That keeps the raw parser out of applications that don't import it.
 */
export class HttpResponse extends BufferedResponse {
  /**
   * Reads a raw HTTP message. Throws an `HttpError` that names the cause when it is malformed.
   * A string stands for its UTF-8 bytes, or for a byte per character if it is compressed or declares another charset.
   */
  static fromString(message: string | Uint8Array, options?: ParseResponseOptions): HttpResponse {
    const { body, ...head } = parseResponse(message, options);
    return new HttpResponse(body, head);
  }

  /** Makes `instanceof` true for the client's replies too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a user's subclass inherits this method, and must keep the usual test.
    const { prototype } = this === HttpResponse ? BufferedResponse : this;
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  }
}
