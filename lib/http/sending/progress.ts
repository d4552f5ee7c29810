import { TransportError } from '../../transport/transport-error.js';
import type { Progress } from '../request/options.js';

/** Tells of the bytes so far. */
export type Reporter = (loaded: number) => void;

/** Reports to a callback. What that throws ends the call, and must not pass for a network failure and be retried. */
export function reporter(callback: ((progress: Progress) => void) | undefined, total = 0): Reporter {
  return (loaded) => {
    try {
      callback?.({ loaded, total: loaded <= total ? total : undefined });
    } catch (cause) {
      throw new TransportError('aborted', 'its progress callback threw', cause);
    }
  };
}

/** The bytes that a reply's body will give, or 0 if that isn't known. A compressed body's length doesn't tell. */
export function expectedLength(headers: Headers): number {
  return headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
}

/** A Blob in memory comes as one chunk, which would give one step of progress. */
const largestChunk = 65_536;

/** A body as a stream that reads nothing until it is read itself, and reports how far it has come. */
export function countedStream(body: Blob | ReadableStream<Uint8Array>, report: Reporter): ReadableStream<Uint8Array> {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let rest: Uint8Array = new Uint8Array();
  let loaded = 0;
  return new ReadableStream(
    {
      async pull(controller) {
        reader ??= (body instanceof Blob ? body.stream() : body).getReader();
        while (!rest.length) {
          const { done, value } = await reader.read();
          if (done) return controller.close();
          rest = typeof value === 'string' ? new TextEncoder().encode(value) : value;
        }
        const chunk = rest.subarray(0, largestChunk);
        rest = rest.subarray(largestChunk);
        loaded += chunk.length;
        try {
          report(loaded);
        } catch (error) {
          reader.cancel().catch(() => {});
          throw error;
        }
        controller.enqueue(chunk);
      },
      cancel: (reason) => reader?.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
