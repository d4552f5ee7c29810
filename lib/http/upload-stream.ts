import type { Progress } from './options.js';
import { report } from './progress.js';

/** A Blob in memory comes as one chunk, which would give one step of progress. */
const largestChunk = 65_536;

/** A body as a stream that reads nothing until it is read itself, and reports progress. */
export function uploadStream(
  body: Blob | ReadableStream<Uint8Array>,
  onProgress: ((progress: Progress) => void) | undefined,
): ReadableStream<Uint8Array> {
  const isBlob = body instanceof Blob;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let rest: Uint8Array = new Uint8Array();
  let loaded = 0;
  return new ReadableStream(
    {
      async pull(controller) {
        reader ??= (isBlob ? body.stream() : body).getReader();
        while (rest.length === 0) {
          const { done, value } = await reader.read();
          if (done) return controller.close();
          rest = typeof value === 'string' ? new TextEncoder().encode(value) : value;
        }
        const chunk = rest.subarray(0, largestChunk);
        rest = rest.subarray(largestChunk);
        loaded += chunk.length;
        report(onProgress, loaded, isBlob ? body.size : undefined);
        controller.enqueue(chunk);
      },
      cancel: (reason) => reader?.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
