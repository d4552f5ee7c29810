import { readBody } from '../../transport/exchange.js';
import { explainFailure, refuse } from '../errors/http-error.js';
import { defaultMaxBytes } from '../message/body.js';
import type { HttpResponse } from '../message/http-response.js';
import type { HttpClientOptions, HttpMethodOptions, HttpRequestOptions } from '../request/options.js';
import { mergeSettings } from '../request/settings.js';
import { type ClientState, startCall } from '../sending/call.js';
import { countedStream, expectedLength, reporter } from '../sending/progress.js';
import { runCall } from '../sending/run-call.js';

/** A larger body is neither kept nor shown. */
export const largestShownBody = 65_536;

/** Kept outside the class, so that optional parts can be functions that bundlers drop, and not methods. */
export const clientStates = new WeakMap<object, ClientState>();

/** The state of what a user passed as a client. */
export function stateOf(client: object): ClientState {
  return clientStates.get(client) ?? refuse('The first argument must be an HttpClient.');
}

/**
 * An HTTP client. A 4xx or 5xx reply is returned like any other, and a failure rejects with an `HttpError`.
 *
 * @example
 * ```ts
 * import { HttpClient } from 'xnode-sdk/http';
 * import { createTestFetch } from 'xnode-sdk/testing';
 *
 * const http = new HttpClient({ baseUrl: 'https://example.com/api', fetch: createTestFetch({ json: { id: 7 } }) });
 * const response = await http.post('items', { form: { item: { name: 'Lamp' } } });
 * await response.json(); // => { id: 7 }
 * ```
 */
export class HttpClient {
  readonly #state: ClientState;

  constructor(options?: HttpClientOptions) {
    this.#state = { settings: mergeSettings({}, options) };
    clientStates.set(this, this.#state);
  }

  /** A new client with these options over this one's. The two share a jar and a cache. */
  extend(options: HttpClientOptions): HttpClient {
    const client = new HttpClient();
    client.#state.settings = mergeSettings(this.#state.settings, options);
    return client;
  }

  /** Sends a request by any method, and reads the whole reply. */
  request(url: string | URL, options?: HttpMethodOptions): Promise<HttpResponse> {
    return this.#send(url, options);
  }

  /** Sends a GET request. */
  get(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return this.#send(url, options, 'GET');
  }

  /** Sends a HEAD request. */
  head(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return this.#send(url, options, 'HEAD');
  }

  /** Sends a POST request. */
  post(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return this.#send(url, options, 'POST');
  }

  /** Sends a PUT request. */
  put(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return this.#send(url, options, 'PUT');
  }

  /** Sends a PATCH request. */
  patch(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return this.#send(url, options, 'PATCH');
  }

  /** Sends a DELETE request. */
  delete(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return this.#send(url, options, 'DELETE');
  }

  async #send(url: string | URL, options?: HttpMethodOptions, method?: string): Promise<HttpResponse> {
    const call = startCall(this.#state, url, options, 30_000, method);
    const { request, settings, deadline, exchange } = call;
    const { maxResponseBytes = defaultMaxBytes, onDownloadProgress } = settings;
    try {
      return await runCall(call, async (response, limit) => {
        const { body, headers } = response;
        const counted =
          onDownloadProgress && body && countedStream(body, reporter(onDownloadProgress, expectedLength(headers)));
        const bytes = await readBody(counted ? new Response(counted) : response, maxResponseBytes, limit);
        exchange.body = bytes.length > largestShownBody ? bytes.length : bytes;
        return bytes;
      });
    } catch (error) {
      throw explainFailure(error, request);
    } finally {
      deadline.end();
    }
  }
}
