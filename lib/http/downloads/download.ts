import { type HttpClient, stateOf } from '../client/http-client.js';
import { checkNumbers, explainFailure } from '../errors/http-error.js';
import { discard } from '../message/body.js';
import type { HttpMethodOptions } from '../request/options.js';
import { startCall } from '../sending/call.js';
import { runCall } from '../sending/run-call.js';
import { meterBody, StreamedResponse } from './streamed-response.js';

/** A request's options, and a rate limit. A download has no time or size limit unless it or its client sets one. */
export interface DownloadOptions extends HttpMethodOptions {
  /** Reads the body no faster than this. */
  bytesPerSecond?: number;
}

/**
 * Sends a request, and resolves at the reply's headers with its body as a stream. The deadline runs on to its end.
 *
 * @example
 * ```ts no-run
 * import { download, HttpClient } from 'xnode-sdk/http';
 *
 * declare const file: WritableStream<Uint8Array>;
 * const video = await download(new HttpClient({ throwOnError: true }), 'https://example.com/video.mp4');
 * await video.body.pipeTo(file);
 * ```
 */
export async function download(
  client: HttpClient,
  url: string | URL,
  options: DownloadOptions = {},
): Promise<StreamedResponse> {
  const { bytesPerSecond, ...requestOptions } = options;
  checkNumbers(1, { bytesPerSecond });
  const call = startCall(stateOf(client), url, requestOptions, Infinity);
  const { request, settings, deadline, exchange } = call;
  const toError = (error: unknown): unknown => explainFailure(error, request);
  // The first hook notes the reply that came, so that one put in its place can be told from it.
  let original: unknown;
  settings.afterResponse.unshift((response) => {
    original = response;
  });
  try {
    const head = await runCall(call);
    if (head !== original) discard(exchange.response);
    const source = head === original ? (exchange.response as Response) : new Response(await head.bytes());
    return new StreamedResponse(
      meterBody(source, { ...settings, bytesPerSecond }, deadline, { onEnd: deadline.end, toError }),
      head,
    );
  } catch (error) {
    discard(exchange.response);
    deadline.end();
    throw toError(error);
  }
}
