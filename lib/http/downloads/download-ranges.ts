import { Deadline } from '../../transport/deadline.js';
import { TransportError } from '../../transport/transport-error.js';
import { type HttpClient, stateOf } from '../client/http-client.js';
import { checkNumbers, explainFailure, HttpError } from '../errors/http-error.js';
import { type ByteStream, discard } from '../message/body.js';
import type { ResponseHead } from '../message/response-head.js';
import type { HttpClientOptions } from '../request/options.js';
import { mergeSettings } from '../request/settings.js';
import { changed, contentRange, RangedFile, versionOf } from './ranged-file.js';
import { meterBody, StreamedResponse } from './streamed-response.js';

/** How a ranged download runs. The time, size and rate limits and the progress are for the whole file. */
export interface RangeOptions extends Omit<HttpClientOptions, 'cache' | 'onUploadProgress'> {
  /** Reads the file no faster than this. */
  bytesPerSecond?: number;
  /** The size of each part. 2 MiB by default. */
  partBytes?: number;
  /** How many parts are fetched, and held in memory, at once. 4 by default. */
  concurrency?: number;
}

/**
 * Downloads a file in parts, several at a time, and gives them as one stream in order.
 * It makes one plain request instead when the server ignores `Range`, or gives no way to notice a change.
 */
export async function downloadRanges(
  client: HttpClient,
  url: string | URL,
  options: RangeOptions = {},
): Promise<StreamedResponse> {
  const { partBytes = 2 * 2 ** 20, concurrency = 4, bytesPerSecond, ...requestOptions } = options;
  checkNumbers(1, { partBytes, concurrency, bytesPerSecond });
  const limits = { ...mergeSettings(stateOf(client).settings, requestOptions), bytesPerSecond };
  const { timeout, signal } = limits;
  // The limits are for the whole file, so each part is freed of them.
  const unlimited = { timeout: timeout && Infinity, maxResponseBytes: Infinity, onDownloadProgress() {} };
  const file = new RangedFile(client, url, { ...requestOptions, ...unlimited });
  const deadline = new Deadline(timeout ?? Infinity, signal);
  const onEnd = (): void => {
    deadline.end();
    file.close();
  };
  deadline.signal.addEventListener('abort', onEnd);

  try {
    const source = await deadline.run(() => openSource(file, Math.min(Math.floor(partBytes), 2 ** 31), concurrency));
    const toError = (error: unknown): unknown => explainFailure(error, { method: 'GET', url: source.url });
    return new StreamedResponse(meterBody(source, limits, deadline, { onEnd, toError, isExplained: true }), source);
  } catch (error) {
    onEnd();
    if (!(error instanceof TransportError)) throw error;
    throw new HttpError(error.kind, `The download failed: ${error.message}.`, { cause: error.cause });
  }
}

async function openSource(file: RangedFile, partBytes: number, concurrency: number): Promise<StreamedResponse> {
  // An empty file has no first byte to ask for.
  const first = await file.open(partBytes).catch((error: unknown) => {
    if (!(error instanceof HttpError && error.status === 416)) throw error;
    return undefined;
  });
  if (first && first.status !== 206 && first.status !== 416) return first;
  const range = first && contentRange(first);
  if (range?.start !== 0 || range.end > range.total || !first || (range.end < range.total && !versionOf(first))) {
    discard(first);
    return file.open();
  }

  const chunks = readParts(file, first, range, concurrency);
  const body: ByteStream = new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: 0 },
  );
  const headers = new Headers(first.headers);
  headers.delete('content-range');
  headers.set('content-length', `${range.total}`);
  return new StreamedResponse(body, { ...first, status: 200, statusText: '', headers });
}

type Chunks = AsyncGenerator<Uint8Array<ArrayBuffer>, void>;

/** The file's bytes in order. Parts have the size of the first, since a server may send less than it is asked for. */
async function* readParts(
  file: RangedFile,
  first: StreamedResponse,
  { end: size, total }: { end: number; total: number },
  concurrency: number,
): Chunks {
  const parts: Promise<Uint8Array<ArrayBuffer> | undefined>[] = [];
  let asked = size;
  let given = 0;
  const askUpTo = (count: number): void => {
    for (; parts.length + 1 <= count && asked < total; asked += size) {
      const part = file.readPart(asked, Math.min(asked + size, total), first);
      // It is awaited in its turn, which may never come.
      part.catch(() => {});
      parts.push(part);
    }
  };

  askUpTo(concurrency - 1);
  try {
    for await (const chunk of chunksOf(first.body)) {
      given += chunk.length;
      yield chunk;
    }
  } catch (error) {
    // Later parts are retried like any GET. This one was streamed, so what is left of it is asked for here.
    if (!(error instanceof HttpError && error.kind === 'network')) throw error;
  }
  if (given > size) throw changed(first);
  if (given < size) parts.unshift(file.readPart(given, size, first));

  while (given < total) {
    askUpTo(concurrency);
    const part = await parts.shift();
    if (!part) return yield* readRest(file, first, given, total);
    given += part.length;
    yield part;
  }
}

/** The bytes from `start` on, out of the whole file, for a server that has stopped honouring ranges. */
async function* readRest(file: RangedFile, first: ResponseHead, start: number, total: number): Chunks {
  let offset = 0;
  for await (const chunk of chunksOf(await file.reopen(first))) {
    if (offset + chunk.length > start) yield chunk.subarray(Math.max(start - offset, 0));
    offset += chunk.length;
  }
  if (offset !== total) throw changed(first);
}

/** Safari can't iterate a stream. */
async function* chunksOf(stream: ByteStream): Chunks {
  const reader = stream.getReader();
  for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
}
