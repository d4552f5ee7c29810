import type { BufferedResponse } from './buffered-response.js';
import { buildRequest } from './build-request.js';
import { Call } from './call.js';
import type { HttpClientOptions, HttpMethodOptions, HttpRequestOptions } from './options.js';
import { mergeSettings, type Settings } from './settings.js';
import type { StreamedResponse } from './streamed-response.js';
import { describeRequest, describeResponse, type Trace } from './trace.js';

/** An HTTP client. A 4xx or 5xx reply is returned like any other, and a failure rejects with an `HttpError`. */
export class HttpClient {
  #settings: Settings;
  #last: Trace = {};

  constructor(options: HttpClientOptions = {}) {
    this.#settings = mergeSettings({}, options);
  }

  /** A new client with these options over this one's. The two share a jar and a cache. */
  extend(options: HttpClientOptions): HttpClient {
    const client = new HttpClient();
    client.#settings = mergeSettings(this.#settings, options);
    return client;
  }

  /** Sends a request by any method, and reads the whole reply. */
  async request(url: string | URL, options: HttpMethodOptions = {}): Promise<BufferedResponse> {
    return this.#start(url, options, 30_000).buffer();
  }

  /** Sends a request, and resolves at the reply's headers with its body as a stream. */
  async stream(url: string | URL, options: HttpMethodOptions = {}): Promise<StreamedResponse> {
    return this.#start(url, options, Infinity).stream();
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

  /** The last request of the call that started last, as text with its secrets masked. */
  getLastRequest(): string | undefined {
    const { request } = this.#last;
    return request && describeRequest(request);
  }

  /** The reply to that request, as text with its secrets masked. Undefined when none came. */
  getLastResponse(): string | undefined {
    const { response, body } = this.#last;
    return response && describeResponse(response, body);
  }

  #start(url: string | URL, options: HttpMethodOptions, defaultTimeout: number): Call {
    const settings = mergeSettings(this.#settings, options, true);
    const request = buildRequest(url, settings, { ...options });
    this.#last = {};
    return new Call(request, settings, this.#last, defaultTimeout);
  }
}
