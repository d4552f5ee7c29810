import type { HttpResponse as Reply } from '../../message/http-response.js';
import { HttpResponse as WholeResponse } from '../whole-response.js';
import { type ParseResponseOptions, parseResponse } from './parse-response.js';

/** A reply with its whole body, which can be read any number of times. */
export type HttpResponse = Reply;

// Bundlers can't drop a static method. Added here, it leaves the raw parser out of applications that only get replies.
/** The class of every whole reply. */
export const HttpResponse = /* @__PURE__ */ Object.assign(WholeResponse, {
  /**
   * Reads a raw HTTP message. Throws an `HttpError` that names the cause when it is malformed.
   * A string stands for its UTF-8 bytes, or for a byte per character if it is compressed or declares another charset.
   */
  fromString(message: string | Uint8Array, options?: ParseResponseOptions): Reply {
    const { body, ...head } = parseResponse(message, options);
    return new WholeResponse(body, head);
  },
});
