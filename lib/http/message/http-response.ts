import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ResponseHead } from './response-head.js';

/** A reply with its whole body, which can be read any number of times. */
export interface HttpResponse extends ResponseHead {
  /** A copy of the body, after gzip and the like were undone. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** The body without a copy, for large transfers that only pass it on. @internal */
  ownBytes(): Uint8Array<ArrayBuffer>;
  /** The body as text, in the charset that `Content-Type` declares, or else UTF-8. */
  text(): Promise<string>;
  /** The body as JSON, checked by a Standard Schema such as zod's. A failure has the schema's issues as its `cause`. */
  json<Schema extends StandardSchemaV1>(schema: Schema): Promise<StandardSchemaV1.InferOutput<Schema>>;
  /** The body as JSON, or `undefined` for a status that has no body, such as 204. `Value` is not checked. */
  json<Value = unknown>(): Promise<Value>;
  /** The reply as a raw message, with the body as text and the headers adjusted to match. Nothing is masked. */
  toString(): string;
}
