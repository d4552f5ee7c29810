import type { Deadline } from '../transport/deadline.js';
import { send } from '../transport/send.js';
import { TransportError } from '../transport/transport-error.js';
import type { OutgoingRequest } from './options.js';
import { hasRedirectRules, isBrowser } from './platform.js';
import { sendWithXhr } from './send-with-xhr.js';
import type { Settings } from './settings.js';
import { uploadStream } from './upload-stream.js';

/** Larger bodies are worth keeping out of memory. */
const largestBufferedBody = 4_194_304;

/** Puts one request on the wire, and resolves at the reply's headers. */
export async function sendOnce(request: OutgoingRequest, settings: Settings, deadline: Deadline): Promise<Response> {
  const { method, url, headers } = request;
  const redirect = isBrowser() && !hasRedirectRules(settings) ? 'follow' : 'manual';
  const init: RequestInit = { method, headers, redirect, credentials: settings.credentials };
  // The body is attached after ky, which clones each request and would hold the whole upload in the clone.
  const withBody = () => sendBody(request, { ...init, signal: deadline.signal }, settings);
  try {
    return await send(url.href, init, deadline, request.body === undefined ? settings.fetch : withBody);
  } catch (error) {
    throw explain(error as TransportError);
  }
}

function sendBody(
  request: OutgoingRequest,
  init: RequestInit & { signal: AbortSignal },
  settings: Settings,
): Response | Promise<Response> {
  const { url, body = '' } = request;
  const { onUploadProgress, fetch: ownFetch } = settings;
  if (isBrowser() && onUploadProgress) return sendWithXhr(request, settings, init.signal);
  const isLarge = body instanceof Blob && body.size > largestBufferedBody && !isBrowser() && !ownFetch;
  if (!isLarge && !onUploadProgress && !(body instanceof ReadableStream)) {
    return (ownFetch ?? fetch)(new Request(url, { ...init, body }));
  }

  const source = typeof body === 'string' ? new Blob([body]) : body;
  const open = (): ReadableStream<Uint8Array> => uploadStream(source, onUploadProgress);
  const streamed = { ...init, headers: new Headers(init.headers), body: open(), duplex: 'half' };
  // With no length the body goes in chunks, which PHP doesn't read behind some servers.
  if (source instanceof Blob) streamed.headers.set('content-length', `${source.size}`);
  if (ownFetch) return ownFetch(new Request(url, streamed));
  // Node's fetch tees the body and never reads one branch, which then fills with the whole upload.
  // Two lazy readers of the source are an equal pair, and hold nothing.
  streamed.body.tee = () => [open(), open()];
  return fetch(url, streamed);
}

/** Brings up the reason that `fetch` buried in its chain of causes: a failure of ours, or a code such as ENOTFOUND. */
function explain(error: TransportError): TransportError {
  let cause = error.cause as { cause?: unknown; code?: unknown } | undefined;
  for (let depth = 0; error.kind === 'network' && cause && depth < 5; depth++) {
    if (cause instanceof TransportError) return cause;
    if (typeof cause.code === 'string')
      return new TransportError('network', `no reply came (${cause.code})`, error.cause);
    cause = cause.cause as typeof cause;
  }
  return error;
}
