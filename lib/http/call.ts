import { Deadline } from '../transport/deadline.js';
import { readBody } from '../transport/read-body.js';
import { withRetries } from '../transport/retry.js';
import { BufferedResponse } from './buffered-response.js';
import { callFailure, explainFailure } from './call-failure.js';
import { discard, followRedirects } from './follow-redirects.js';
import { meterBody } from './meter-body.js';
import { defaultMaxBytes, type OutgoingRequest } from './options.js';
import { checkSupport } from './platform.js';
import { refuse, setHeader } from './refuse.js';
import { ResponseHead } from './response-head.js';
import { sendOnce } from './send-once.js';
import type { Settings } from './settings.js';
import { StreamedResponse } from './streamed-response.js';
import { largestShownBody, type Trace } from './trace.js';

const idempotentMethods = ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS', 'QUERY'];

/** One call, from its first hook to the last byte of its reply: attempts, made of hops, under one deadline. */
export class Call {
  readonly #request: OutgoingRequest;
  readonly #settings: Settings;
  readonly #trace: Trace;
  readonly #deadline: Deadline;
  /** The request as the hooks left it, and the reply, in the latest attempt. */
  #sent: OutgoingRequest;
  #received: Response | undefined;

  constructor(request: OutgoingRequest, settings: Settings, trace: Trace, defaultTimeout: number) {
    this.#request = this.#sent = request;
    this.#settings = settings;
    this.#trace = trace;
    this.#deadline = new Deadline(settings.timeout ?? defaultTimeout, settings.signal);
  }

  /** Reads the whole reply. A body that is cut short is a reason to try again. */
  async buffer(): Promise<BufferedResponse> {
    const { maxResponseBytes = defaultMaxBytes, onDownloadProgress, bytesPerSecond } = this.#settings;
    const read = async (response: Response): Promise<Uint8Array<ArrayBuffer>> => {
      const isMetered = onDownloadProgress || bytesPerSecond;
      const source = isMetered ? new Response(meterBody(response, this.#settings, this.#deadline)) : response;
      const bytes = await readBody(source, maxResponseBytes, this.#deadline);
      this.#trace.body = bytes.length > largestShownBody ? `[${bytes.length} bytes]` : bytes;
      return bytes;
    };
    try {
      return await this.#review(await this.#attempt(read));
    } catch (error) {
      throw explainFailure(error, this.#request);
    } finally {
      this.#deadline.end();
    }
  }

  /** Resolves at the reply's headers. The deadline runs on until its body ends. */
  async stream(): Promise<StreamedResponse> {
    const onEnd = this.#deadline.end;
    const toError = (error: unknown): unknown => explainFailure(error, this.#request);
    try {
      const head = await this.#attempt(async () => '');
      const reply = await this.#review(head);
      let source = this.#received as Response;
      this.#trace.body = '[stream]';
      if (reply !== head) {
        discard(source);
        source = new Response(await reply.bytes());
      }
      return new StreamedResponse(meterBody(source, this.#settings, this.#deadline, { onEnd, toError }), reply);
    } catch (error) {
      discard(this.#received);
      onEnd();
      throw toError(error);
    }
  }

  #attempt(read: (response: Response) => Promise<Uint8Array<ArrayBuffer> | ''>): Promise<BufferedResponse> {
    const attempt = async (): Promise<BufferedResponse> => {
      discard(this.#received);
      const { url, headers } = this.#request;
      const request = { ...this.#request, url: new URL(url), headers: new Headers(headers) };
      this.#sent = request;
      for (const hook of this.#settings.beforeRequest) await this.#deadline.run(async () => hook(request));
      checkSupport(request, this.#settings);
      const { response, ...route } = await followRedirects(request, this.#settings, (hop) => this.#hop(hop));
      const { status, statusText, redirected } = response;
      const init = {
        ...route,
        status,
        statusText,
        redirected,
        headers: response.headers,
        fromCache: 'fromCache' in response,
      };
      return new BufferedResponse(await read(response), init);
    };
    return withRetries(attempt, this.#countRetries(), this.#deadline);
  }

  #countRetries(): number {
    const { retry } = this.#settings;
    const { limit = 2, methods = idempotentMethods } = typeof retry === 'object' ? retry : { limit: retry };
    if (!methods.some((method) => method.toUpperCase() === this.#request.method)) return 0;
    if (!(this.#request.body instanceof ReadableStream)) return limit;
    return retry && limit ? refuse("A stream can't be sent twice. Send a Blob, or set retry to 0.") : 0;
  }

  /** One request and its reply, through the jar and then the cache, so that the cache sees who is asking. */
  async #hop(request: OutgoingRequest): Promise<Response> {
    const { cache, cookieJar, credentials } = this.#settings;
    const jar = credentials === 'omit' ? null : cookieJar;
    const url = request.url.href;
    const headers = new Headers(request.headers);
    const cookies = [headers.get('cookie'), jar?.getCookieHeader(url)].filter(Boolean).join('; ');
    if (cookies) setHeader(headers, 'cookie', cookies);

    const send = async (outgoing: OutgoingRequest): Promise<Response> => {
      this.#trace.request = outgoing;
      const response = await sendOnce(outgoing, this.#settings, this.#deadline);
      if (jar) for (const cookie of response.headers.getSetCookie()) jar.addCookie(cookie, url);
      return response;
    };
    const outgoing = { ...request, headers };
    Object.assign(this.#trace, { request: outgoing, response: undefined, body: undefined });
    this.#deadline.signal.throwIfAborted();
    this.#received = await (cache ? cache.exchange(outgoing, send) : send(outgoing));
    this.#trace.response = new ResponseHead(this.#received);
    return this.#received;
  }

  async #review(original: BufferedResponse): Promise<BufferedResponse> {
    let response = original;
    for (const hook of this.#settings.afterResponse) {
      const result = await this.#deadline.run(async () => hook(response, this.#sent));
      if (result instanceof BufferedResponse) response = result;
    }
    if (!this.#settings.throwOnError || !response.isError()) return response;
    throw callFailure('status', this.#request, `the server answered ${response.status} ${response.statusText}`, {
      response,
    });
  }
}
