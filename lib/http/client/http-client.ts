import { refuse } from '../errors/http-error.js';
import type { HttpResponse } from '../message/http-response.js';
import { encodeBody } from '../request/encode-body.js';
import type { HttpClientOptions, HttpMethodOptions, HttpRequestOptions } from '../request/options.js';
import { mergeSettings } from '../request/settings.js';
import type { ClientState } from '../sending/call.js';
import { sendWhole } from '../sending/run-call.js';

/** Kept outside the class, so that optional parts can be functions that bundlers drop, and not methods. */
const clientStates = new WeakMap<object, ClientState>();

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
    this.#state = { settings: mergeSettings({}, options), encodeBody };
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
    return sendWhole(this.#state, url, options);
  }

  /** Sends a GET request. */
  get(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return sendWhole(this.#state, url, options, 'GET');
  }

  /** Sends a HEAD request. */
  head(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return sendWhole(this.#state, url, options, 'HEAD');
  }

  /** Sends a POST request. */
  post(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return sendWhole(this.#state, url, options, 'POST');
  }

  /** Sends a PUT request. */
  put(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return sendWhole(this.#state, url, options, 'PUT');
  }

  /** Sends a PATCH request. */
  patch(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return sendWhole(this.#state, url, options, 'PATCH');
  }

  /** Sends a DELETE request. */
  delete(url: string | URL, options?: HttpRequestOptions): Promise<HttpResponse> {
    return sendWhole(this.#state, url, options, 'DELETE');
  }
}
