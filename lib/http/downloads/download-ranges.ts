import { Deadline } from '../../transport/deadline.js';
import { TransportError } from '../../transport/transport-error.js';
import { stateOf } from '../client/client-state.js';
import type { HttpClient } from '../client/http-client.js';
import { explainFailure } from '../errors/call-failure.js';
import { HttpError } from '../errors/http-error.js';
import { checkNumbers } from '../errors/refuse.js';
import type { ByteStream } from '../message/byte-stream.js';
import { discard } from '../message/discard.js';
import { StreamedResponse } from '../reply/streamed-response.js';
import type { HttpClientOptions } from '../request/options.js';
import { mergeSettings } from '../request/settings.js';
import { meterBody } from './meter-body.js';
import { contentRange, RangedFile, versionOf } from './ranged-file.js';
import { readParts } from './read-parts.js';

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
