import { HttpError } from '../../http/errors/http-error.js';
import { readProblem } from '../../http/errors/problem.js';
import type { HttpResponse } from '../../http/message/http-response.js';
import { redactUrl } from '../../http/message/urls.js';
import type { HttpClientOptions } from '../../http/request/options.js';
import { mergeSettings } from '../../http/request/settings.js';
import type { ClientState } from '../../http/sending/call.js';
import { sendWhole } from '../../http/sending/run-call.js';
import { checkMaxDepth, RpcFault } from './values.js';

/** Options of an RPC client or of one call: those of `HttpClient` that apply, and a limit on nesting. */
export interface RpcOptions extends Omit<HttpClientOptions, 'baseUrl' | 'cache' | 'throwOnError'> {
  /** How deep a reply's values may nest, up to 1,000. 128 by default. */
  maxDepth?: number;
}

/** How calls and replies look on the wire. */
export interface RpcFormat {
  contentType: string;
  write(method: string, params: readonly unknown[]): Uint8Array<ArrayBuffer>;
  /** Returns the result, or throws an `RpcFault` or another `HttpError`. */
  read(bytes: Uint8Array, limits: { maxDepth: number; maxBytes?: number }, headers: Headers): unknown;
}

/** The HTTP side of an RPC client. */
export class RpcEndpoint {
  readonly #url: string | URL;
  readonly #format: RpcFormat;
  readonly #options: RpcOptions;
  readonly #http: ClientState;

  constructor(url: string | URL, format: RpcFormat, options: RpcOptions = {}) {
    const { maxDepth, ...httpOptions } = options;
    const headers = { accept: format.contentType, 'content-type': format.contentType };
    this.#url = url;
    this.#format = format;
    this.#options = { ...options, maxDepth: checkMaxDepth(maxDepth) };
    this.#http = {
      settings: mergeSettings(mergeSettings({}, { headers }), httpOptions),
      encodeBody: ({ body }) => [new Blob([body as BlobPart])],
    };
  }

  /** Posts one call, and reads its result. */
  async call(method: string, params: readonly unknown[], options: RpcOptions = {}): Promise<unknown> {
    checkCall(method, params);
    const { maxDepth = this.#options.maxDepth, ...httpOptions } = options;
    const maxBytes = options.maxResponseBytes ?? this.#options.maxResponseBytes;
    const limits = { maxDepth: checkMaxDepth(maxDepth), maxBytes };
    // Every call is a POST, which only a request's own `retry` sends again.
    const retry = options.retry ?? this.#options.retry;
    const body = this.#format.write(method, params);
    const response = await sendWhole(this.#http, this.#url, { ...httpOptions, retry, body }, 'POST');
    try {
      const result = this.#format.read(response.ownBytes(), limits, response.headers);
      if (response.isSuccessful()) return result;
    } catch (error) {
      // Some servers send their faults with a status of 500.
      if (error instanceof RpcFault || !(error instanceof HttpError)) throw error;
      if (response.isSuccessful()) throw failure(error.kind, method, response, error.message);
    }
    const error = failure('status', method, response, `The server answered ${response.status} ${response.statusText}.`);
    throw Object.assign(error, await readProblem(response));
  }
}

/** Refuses a call that isn't a name and a list. */
export function checkCall(method: string, params: readonly unknown[]): void {
  if (typeof method !== 'string' || !method) throw new HttpError('request', "An RPC call needs a method's name.");
  if (!Array.isArray(params)) throw new HttpError('request', `The parameters of ${method} must come as one array.`);
}

function failure(kind: HttpError['kind'], method: string, response: HttpResponse, problem: string): HttpError {
  const place = response.url && ` at ${redactUrl(response.url)}`;
  return new HttpError(kind, `Calling ${method}${place} failed. ${problem}`, { response });
}
