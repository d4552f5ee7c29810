/** The most bytes read into memory at once, unless an option says otherwise. */
export const defaultMaxBytes = 67_108_864;
/** Larger request bodies are worth keeping out of memory. */
export const largestBufferedBody = 4e6;
/** A larger body is neither kept nor shown by `lastExchange`. */
export const largestShownBody = 65_536;

/** A body, chunk by chunk. */
export type ByteStream = ReadableStream<Uint8Array<ArrayBuffer>>;

/** Lets go of a body that nobody will read, and of its connection. */
export function discard(response: { body: ReadableStream | null } | undefined): void {
  response?.body?.cancel().catch(() => {});
}
