import { readBody } from '../transport/read-body.js';
import type { BufferedResponse } from './buffered-response.js';
import { runCall, startCall } from './call.js';
import { explainFailure } from './call-failure.js';
import { clientStates, largestShownBody, stateOf } from './client-state.js';
import { countedStream } from './counted-stream.js';
import { defaultMaxBytes, type HttpClientOptions, type HttpMethodOptions, type HttpRequestOptions } from './options.js';
import { expectedLength, reporter } from './progress.js';
import { mergeSettings } from './settings.js';

/** An HTTP client. A 4xx or 5xx reply is returned like any other, and a failure rejects with an `HttpError`. */
export class HttpClient {
  constructor(options: HttpClientOptions = {}) {
    clientStates.set(this, { settings: mergeSettings({}, options) });
  }

  /** A new client with these options over this one's. The two share a jar and a cache. */
  extend(options: HttpClientOptions): HttpClient {
    const client = new HttpClient();
    stateOf(client).settings = mergeSettings(stateOf(this).settings, options);
    return client;
  }

  /** Sends a request by any method, and reads the whole reply. */
  async request(url: string | URL, options: HttpMethodOptions = {}): Promise<BufferedResponse> {
    const call = startCall(stateOf(this), url, options, 30_000);
    const { request, settings, deadline, exchange } = call;
    const { maxResponseBytes = defaultMaxBytes, onDownloadProgress } = settings;
    try {
      return await runCall(call, async (response) => {
        const { body, headers } = response;
        const counted =
          onDownloadProgress && body && countedStream(body, reporter(onDownloadProgress, expectedLength(headers)));
        const bytes = await readBody(counted ? new Response(counted) : response, maxResponseBytes, deadline);
        exchange.body = bytes.length > largestShownBody ? bytes.length : bytes;
        return bytes;
      });
    } catch (error) {
      throw explainFailure(error, request);
    } finally {
      deadline.end();
    }
  }

  /** Sends a GET request. */
  get(url: string | URL, options?: HttpRequestOptions): Promise<BufferedResponse> {
    return this.request(url, { ...options, method: 'GET' });
  }

  /** Sends a HEAD request. */
  head(url: string | URL, options?: HttpRequestOptions): Promise<BufferedResponse> {
    return this.request(url, { ...options, method: 'HEAD' });
  }

  /** Sends a POST request. */
  post(url: string | URL, options?: HttpRequestOptions): Promise<BufferedResponse> {
    return this.request(url, { ...options, method: 'POST' });
  }

  /** Sends a PUT request. */
  put(url: string | URL, options?: HttpRequestOptions): Promise<BufferedResponse> {
    return this.request(url, { ...options, method: 'PUT' });
  }

  /** Sends a PATCH request. */
  patch(url: string | URL, options?: HttpRequestOptions): Promise<BufferedResponse> {
    return this.request(url, { ...options, method: 'PATCH' });
  }

  /** Sends a DELETE request. */
  delete(url: string | URL, options?: HttpRequestOptions): Promise<BufferedResponse> {
    return this.request(url, { ...options, method: 'DELETE' });
  }
}
