/** A request about to be sent. A `beforeRequest` hook may change any part of it. */
export interface OutgoingRequest {
  method: string;
  url: URL;
  headers: Headers;
  body: string | Blob | ReadableStream<Uint8Array> | undefined;
}
