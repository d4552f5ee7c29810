/** A body, chunk by chunk. */
export type ByteStream = ReadableStream<Uint8Array<ArrayBuffer>>;
