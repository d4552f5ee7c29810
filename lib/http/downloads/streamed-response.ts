import { type Deadline, onAbort } from '../../transport/deadline.js';
import { TransportError } from '../../transport/transport-error.js';
import { HttpError, tooLarge } from '../errors/http-error.js';
import type { ByteStream } from '../message/body.js';
import { type HttpResponseInit, ResponseHead } from '../message/response-head.js';
import type { HttpClientOptions } from '../request/options.js';
import { expectedLength, reporter } from '../sending/progress.js';

/** A reply whose body is still on its way. */
export class StreamedResponse extends ResponseHead {
  /** Read it to its end or cancel it, or the connection stays open. It fails with an `HttpError`. */
  readonly body: ByteStream;

  constructor(body: ByteStream, init: HttpResponseInit) {
    super(init);
    this.body = body;
  }
}

/** Waits, unless the deadline comes first. */
function wait(milliseconds: number, deadline: Deadline): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const start = (resolve: () => void): void => {
    timer = setTimeout(resolve, milliseconds);
  };
  return deadline.run(() => new Promise<void>(start)).finally(() => clearTimeout(timer));
}

/** What happens as a metered body ends. */
export interface Ending {
  /** Runs however it ends: read to the last byte, cancelled or failed. */
  onEnd?: () => void;
  /** Whether the source's own errors are ready for the reader. Otherwise they mean that the connection broke. */
  isExplained?: boolean;
  /** Makes the error that its reader sees. */
  toError?: (error: unknown) => unknown;
}

/** A body within the deadline, the size limit and the rate limit, with progress. It reads only as it is read. */
export function meterBody(
  { body, headers }: { body: ByteStream | null; headers: Headers },
  {
    maxResponseBytes = Infinity,
    bytesPerSecond = Infinity,
    onDownloadProgress,
  }: HttpClientOptions & { bytesPerSecond?: number },
  deadline: Deadline,
  { onEnd, isExplained, toError = (error) => error }: Ending = {},
): ByteStream {
  const reader = (body ?? new Blob().stream()).getReader();
  const report = reporter(onDownloadProgress, expectedLength(headers));
  const sliceBytes = Math.ceil(bytesPerSecond / 10);
  let rest = new Uint8Array();
  let loaded = 0;
  let dueAt = performance.now();

  // The connection is let go even if nobody is reading.
  const stopListening = onAbort(deadline.signal, () => void reader.cancel().catch(() => {}));

  function end(): void {
    stopListening();
    reader.cancel().catch(() => {});
    onEnd?.();
  }

  async function nextSlice(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    while (rest.length === 0) {
      const { done, value } = await deadline.run(() => reader.read()).catch(isExplained ? undefined : cutShort);
      deadline.signal.throwIfAborted();
      if (done) return undefined;
      rest = value;
    }
    if (loaded + rest.length > maxResponseBytes) throw tooLarge(maxResponseBytes);
    const slice = rest.subarray(0, sliceBytes);
    rest = rest.subarray(sliceBytes);
    // A pause earns at most 50 ms of credit, which is enough to make up for late timers.
    const now = performance.now();
    dueAt = Math.max(dueAt, now - 50) + (slice.length / bytesPerSecond) * 1000;
    if (dueAt > now) await wait(dueAt - now, deadline);
    loaded += slice.length;
    report(loaded);
    return slice;
  }

  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const slice = await nextSlice();
          if (slice) return controller.enqueue(slice);
          controller.close();
        } catch (error) {
          controller.error(toError(error));
        }
        end();
      },
      cancel: end,
    },
    { highWaterMark: 0 },
  );
}

/** Throws the failure of a body whose connection broke. A failure of ours stays as it is. */
export function cutShort(cause: unknown): never {
  const isOurs = cause instanceof TransportError || cause instanceof HttpError;
  throw isOurs ? cause : new TransportError('network', 'the reply was cut short', cause);
}
