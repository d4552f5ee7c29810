/** A request about to be sent. A `beforeRequest` hook may change any part of it. */
export interface OutgoingRequest {
  method: string;
  url: URL;
  headers: Headers;
  body: string | Blob | ReadableStream<Uint8Array> | undefined;
  /** The `secretHeaders` option. A hook that adds a secret header can add its name. */
  secretHeaders?: string[];
}
