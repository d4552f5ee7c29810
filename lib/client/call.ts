import { responseNotComplete } from '../protocol/codes.js';
import { XException, type XExceptionKind } from '../protocol/exception.js';
import { Deadline } from '../transport/deadline.js';
import { fetchOnce } from '../transport/fetch-once.js';
import { readBody } from '../transport/read-body.js';
import { type Exchange, throughKy } from '../transport/through-ky.js';
import { TransportError } from '../transport/transport-error.js';
import type { XCallOptions } from './options.js';
import { type Outcome, readReply } from './read-reply.js';
import type { RequestParts } from './request.js';
import { refuse, writeRequest } from './write-request.js';

/** Refuses any of these options that isn't a number of at least `minimum`. */
export function requireAtLeast(minimum: number, options: Record<string, number>): void {
  for (const [name, value] of Object.entries(options)) {
    if (!(value >= minimum)) refuse(`The ${name} option must be ${minimum} or more.`);
  }
}

/** Makes one call. Every failure is in the outcome. */
export async function call(request: RequestParts, options: XCallOptions): Promise<Outcome> {
  const { timeout = 10_000, retry = request.mode === 'perform' ? 0 : 2, maxResponseBytes = 64 * 2 ** 20, ky } = options;
  const deadline = new Deadline(timeout, options.signal);
  let source = 'the node';
  let response: Response | undefined;
  let bytes!: Uint8Array;

  const read = async (reply: Response): Promise<void> => {
    bytes = await readBody(reply, maxResponseBytes, deadline).catch((error: TransportError) => {
      // A 550 is the action's last word, and its header says it: a lost body is no reason to run the action again.
      if (reply.status === 550 && error.kind === 'network') return new Uint8Array();
      throw error;
    });
  };

  try {
    requireAtLeast(1, { timeout, maxResponseBytes });
    requireAtLeast(0, { retry });
    const [url, init] = writeRequest(request, options);
    source = url.origin + url.pathname;

    // An instance's hooks need the whole request. With none, it is quicker to add the rest after ky has made its copies.
    const [beforeKy, afterKy] = ky ? [init, {}] : [{}, init];
    const attempt: Exchange = async (sent, instanceFetch) => {
      response = undefined;
      response = await fetchOnce(sent, afterKy, deadline, options.fetch ?? instanceFetch);
      // The body is read before any hook runs, so that it is within the limit, and one cut short is retried.
      await read(ky ? response.clone() : response);
      return response;
    };
    const reply = await throughKy(ky, url, beforeKy, deadline, attempt, { limit: retry });
    // A hook may have answered with a reply of its own.
    if (reply !== response) await read(reply);
    return { ...readReply(reply, bytes, source, options.dialect), response: reply };
  } catch (error) {
    // Cancelling a clone leaves the connection open for the original.
    response?.body?.cancel().catch(() => {});
    return { response, error: error instanceof XException ? error : callFailure(error, source, response) };
  } finally {
    deadline.end();
  }
}

/** The exception for a failure on the way, or for what the application's own `fetch` or hook threw. */
function callFailure(error: unknown, source: string, response: Response | undefined): XException {
  // The application's error may quote the URL, whose query stays out of our messages.
  const { kind, message, cause } =
    error instanceof TransportError
      ? error
      : { kind: response ? 'reply' : 'request', message: String(error).replace(/\?\S+|\.$/g, ''), cause: error };
  return new XException(`The call to ${source} failed: ${message}.`, responseNotComplete, {
    kind: (kind === 'too-large' ? 'reply' : kind) as XExceptionKind,
    status: response?.status,
    headers: response?.headers,
    cause: cause ?? error,
  });
}
