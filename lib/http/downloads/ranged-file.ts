import type { Deadline } from '../../transport/deadline.js';
import { headerPairs } from '../../transport/headers.js';
import { TransportError } from '../../transport/transport-error.js';
import { type HttpClient, stateOf } from '../client/http-client.js';
import { callFailure, explainFailure, type HttpError, refuse, tooLarge } from '../errors/http-error.js';
import type { ByteStream } from '../message/body.js';
import type { HttpResponse } from '../message/http-response.js';
import { isSecretHeader } from '../message/outgoing-request.js';
import type { ResponseHead } from '../message/response-head.js';
import type { BeforeRequestHook, HttpClientOptions } from '../request/options.js';
import { startCall } from '../sending/call.js';
import { runCall } from '../sending/run-call.js';
import { download } from './download.js';
import { cutShort, type StreamedResponse } from './streamed-response.js';

/** What a 206 reply says that it holds. `end` is the first byte that it doesn't. */
export function contentRange({
  status,
  headers,
}: ResponseHead): { start: number; end: number; total: number } | undefined {
  const [, start, last, total] = /^bytes (\d+)-(\d+)\/(\d+)$/i.exec(headers.get('content-range') ?? '') ?? [];
  // A range of compressed bytes can't be decoded alone.
  if (status !== 206 || !total || (headers.get('content-encoding') ?? 'identity') !== 'identity') return undefined;
  return { start: Number(start), end: Number(last) + 1, total: Number(total) };
}

/** What tells one version of a file from the next, if anything does. A weak ETag alone promises too little. */
export function versionOf({ headers }: ResponseHead): string | undefined {
  const [tag, date] = [headers.get('etag'), headers.get('last-modified')];
  return date || (tag && !tag.startsWith('W/')) ? `${tag} ${date}` : undefined;
}

/** A file on a server, to be asked for whole or in parts. */
export class RangedFile {
  readonly #client: HttpClient;
  readonly #url: string | URL;
  readonly #options: HttpClientOptions;
  /** The way that the latest redirects took, so that the parts can go straight to its end. */
  #route: Route | undefined;
  readonly #stop = new AbortController();

  constructor(client: HttpClient, url: string | URL, options: HttpClientOptions) {
    this.#client = client;
    this.#url = url;
    this.#options = options;
  }

  /** Asks for the whole file, or for the bytes before `end`. */
  async open(end?: number): Promise<StreamedResponse> {
    const response = await download(this.#client, this.#url, this.#optionsFor(end ? `bytes=0-${end - 1}` : null));
    this.#route = response;
    return response;
  }

  /** Reads a part of the version that `first` began. Undefined when the server won't send just that part. */
  async readPart(start: number, end: number, first: ResponseHead): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const options = { ...this.#optionsFor(`bytes=${start}-${end - 1}`), throwOnError: false };
    const get = (hooks: BeforeRequestHook[] = []): Promise<HttpResponse | undefined> => {
      const beforeRequest = [options.beforeRequest ?? [], hooks].flat();
      return getPart(this.#client, this.#url, { ...options, beforeRequest }, end - start);
    };
    const route = this.#route?.redirected ? this.#route : undefined;
    let part = await get(route && [skipRedirects(route)]);
    // A signed link may expire midway, and the first URL then leads to a new one.
    if (route && (!part || part.isError())) {
      part = await get();
      this.#route = part;
    }
    const range = part && contentRange(part);
    if (!part || !range) return undefined;
    if (versionOf(part) !== versionOf(first) || range.total !== contentRange(first)?.total) throw changed(first);
    const bytes = part.ownBytes();
    return range.start === start && range.end === end && bytes.length === end - start ? bytes : undefined;
  }

  /** Asks for the whole file again, which must still be the version that `first` began. */
  async reopen(first: ResponseHead): Promise<ByteStream> {
    const whole = await this.open();
    if (whole.status !== 200) {
      throw callFailure('status', { method: 'GET', url: whole.url }, `the server answered ${whole.status} midway`);
    }
    if (versionOf(whole) !== versionOf(first)) throw changed(first);
    return whole.body;
  }

  /** Aborts every request. */
  close(): void {
    this.#stop.abort();
  }

  #optionsFor(range: string | null): HttpClientOptions {
    const headers = { ...Object.fromEntries(headerPairs(this.#options.headers, refuse)), range };
    return { ...this.#options, headers, cache: null, signal: this.#stop.signal };
  }
}

/** The error for a file that changed between two parts. */
export function changed({ url }: ResponseHead): HttpError {
  return callFailure('changed', { method: 'GET', url }, 'the file changed during the download. Start it again');
}

/**
 * Gets one part of a file, as `client.get` would, but into a buffer of the right size from the start. A growing one
 * leaves too much garbage over a gigabyte. Undefined when the reply is longer than `length`.
 */
async function getPart(
  client: HttpClient,
  url: string | URL,
  options: HttpClientOptions,
  length: number,
): Promise<HttpResponse | undefined> {
  const call = startCall(stateOf(client), url, options, 30_000);
  try {
    return await runCall(call, (response, deadline) => readUpTo(length, response, deadline));
  } catch (error) {
    if (error instanceof TransportError && error.kind === 'too-large') return undefined;
    throw explainFailure(error, call.request);
  } finally {
    call.deadline.end();
  }
}

async function readUpTo(length: number, { body }: Response, deadline: Deadline): Promise<Uint8Array<ArrayBuffer>> {
  const reader = (body ?? new Blob().stream()).getReader();
  const bytes = new Uint8Array(length);
  let filled = 0;
  try {
    for (;;) {
      const { done, value } = await deadline.run(() => reader.read()).catch(cutShort);
      if (done) return bytes.subarray(0, filled);
      if (filled + value.length > length) throw tooLarge(length);
      bytes.set(value, filled);
      filled += value.length;
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** The way that a request took to its reply. */
type Route = Pick<ResponseHead, 'url' | 'redirects' | 'redirected'>;

/** A hook that sends a request straight to where `route` ended, with the headers that would have arrived there. */
function skipRedirects({ url, redirects }: Route): BeforeRequestHook {
  return (request) => {
    const places = [url, ...redirects.map((redirect) => redirect.url)];
    const leavesOrigin = places.some((place) => new URL(place).origin !== request.url.origin);
    request.url = new URL(url);
    for (const name of [...request.headers.keys()]) {
      if (leavesOrigin && isSecretHeader(name, request)) request.headers.delete(name);
    }
  };
}
