import { uploadTime } from '../../transport/deadline.js';
import { type Fetch, fetchOnce } from '../../transport/exchange.js';
import { TransportError } from '../../transport/transport-error.js';
import { changeHeader } from '../errors/http-error.js';
import { largestBufferedBody } from '../message/body.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import type { Progress } from '../request/options.js';
import type { Call } from './call.js';
import { hasRedirectRules } from './check-support.js';
import { countedStream, reporter } from './progress.js';
import { sendWithXhr } from './send-with-xhr.js';

/** One request and its reply, through the jar and then the cache, so that the cache sees who is asking. */
export async function sendHop(request: OutgoingRequest, call: Call): Promise<Response> {
  const { settings, deadline, exchange } = call;
  const { cache, cookieJar, credentials } = settings;
  const jar = credentials === 'omit' ? null : cookieJar;
  const url = request.url.href;
  const headers = new Headers(request.headers);
  const cookies = jar?.getCookieHeader(url);
  if (cookies)
    changeHeader(headers, 'cookie', headers.has('cookie') ? `${headers.get('cookie')}; ${cookies}` : cookies);

  const send = async (outgoing: OutgoingRequest): Promise<Response> => {
    exchange.request = outgoing;
    const response = await sendOnce(outgoing, call);
    // A user's `fetch` may have followed a redirect itself, to another site.
    jar?.addCookies(response, response.url || url);
    return response;
  };
  exchange.request = { ...request, headers };
  exchange.response = exchange.body = undefined;
  deadline.signal.throwIfAborted();
  exchange.response = await (cache ? cache.exchange(exchange.request, send) : send(exchange.request));
  return exchange.response;
}

/** Puts one request on the wire, and resolves at the reply's headers. */
function sendOnce(request: OutgoingRequest, call: Call): Promise<Response> {
  const { settings, deadline, exchange, isBrowser, allowTime } = call;
  const { method, url, headers, body } = request;
  const { onUploadProgress, credentials, keepalive, fetch: own } = settings;
  const init: RequestInit = { ...call.init, method, body, credentials, keepalive, redirect: 'manual' };
  // Many a `fetch` is written for a URL and options, and undici's own takes any other make of `Request` for a URL.
  let fetch: Fetch | undefined =
    own &&
    ((sent, options) => {
      exchange.sent = sent;
      sent.toString = () => url.href;
      return own(sent, options as RequestInit);
    });

  const size = typeof body === 'string' ? body.length : ((body as Partial<Blob> | undefined)?.size ?? 0);
  const isCounted =
    body &&
    (onUploadProgress || (!isBrowser && (body instanceof ReadableStream || (body as Blob).size > largestBufferedBody)));
  // A user's `fetch` may read the whole body before it sends any.
  if (own || !isCounted) allowTime(uploadTime(size));
  let movedAt = Date.now();
  function onProgress(progress: Progress): void {
    allowTime(Date.now() - movedAt);
    movedAt = Date.now();
    onUploadProgress?.(progress);
  }

  if (isBrowser) {
    // A browser takes a script's headers along to another origin. It can be told to stay in the page's, or not to follow.
    const mustStay = settings.sameOrigin || request.secretHeaders?.some((name) => headers.has(name));
    const isHome = url.origin === globalThis.origin;
    if (mustStay && isHome) init.mode = 'same-origin';
    if (!hasRedirectRules(settings) && (isHome || !mustStay)) init.redirect = 'follow';
    if (isCounted) fetch = () => sendWithXhr(request, { ...settings, onUploadProgress: onProgress }, deadline.signal);
  } else if (isCounted) {
    const source = typeof body === 'string' ? new Blob([body]) : body;
    const { size } = source as Partial<Blob>;
    const open = (): ReadableStream<Uint8Array> => countedStream(source, reporter(onProgress, size));
    init.body = open();
    // Node has no page to outlive, and refuses this with a stream.
    init.keepalive = false;
    // With no length the body goes in chunks, which PHP doesn't read behind some servers.
    if (size !== undefined) headers.set('content-length', `${size}`);
    // Node's fetch tees the body and never reads one branch, which then fills with the whole upload.
    // Two lazy readers of the source hold nothing. A user's fetch may clone a request and read both.
    if (!fetch) init.body.tee = () => [open(), open()];
  }
  init.headers = Object.fromEntries(headers);
  return fetchOnce(url.href, init, deadline, fetch).catch(explain);
}

/** Brings up the reason that `fetch` buried in its causes: a failure of ours, or a code such as ENOTFOUND. */
function explain(error: unknown): never {
  if (!(error instanceof TransportError && error.kind === 'network')) throw error;
  const { cause } = error as { cause?: Error };
  const reason = (cause?.cause ?? cause) as { code?: unknown } | undefined;
  for (const each of [cause, reason]) if (each instanceof TransportError) throw each;
  throw typeof reason?.code === 'string'
    ? new TransportError('network', `no reply came (${reason.code})`, cause)
    : error;
}
