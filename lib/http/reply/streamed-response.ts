import type { ByteStream } from '../message/byte-stream.js';
import { type HttpResponseInit, ResponseHead } from '../message/response-head.js';

/** A reply whose body is still on its way. */
export class StreamedResponse extends ResponseHead {
  /** Read it to its end or cancel it, or the connection stays open. It fails with an `HttpError`. */
  readonly body: ByteStream;

  constructor(body: ByteStream, init: HttpResponseInit) {
    super(init);
    this.body = body;
  }
}
