import { refuse, responseNotComplete, XException } from '../protocol/exception.js';
import { Deadline, uploadTime } from '../transport/deadline.js';
import { fetchOnce, readBody } from '../transport/exchange.js';
import { bodyAfterHooks, type Exchange, throughKy } from '../transport/through-ky.js';
import { TransportError, testFailures } from '../transport/transport-error.js';
import type { XCallOptions } from './options.js';
import { type Reply, readReply } from './read-reply.js';
import type { RequestParts } from './request.js';
import { writeRequest } from './write-request.js';

/** Refuses any of these options that isn't a number of at least `minimum`. */
export function requireAtLeast(minimum: number, options: Record<string, number>): void {
  for (const [name, value] of Object.entries(options)) {
    if (!(value >= minimum)) refuse(`The ${name} option must be a number, ${minimum} or more.`);
  }
}

/** Makes one call. Every failure is an `XException`, except what a handler of `createTestFetch` throws. */
export async function call(request: RequestParts, options: XCallOptions): Promise<Reply> {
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
    // A `timeout` that was given stands.
    if (!options.timeout) deadline.endsAt += uploadTime(init.body?.length ?? 0);

    // An instance's hooks need the whole request. With none, it is quicker to add the rest after ky has made its copies.
    const attempt: Exchange = async (sent, hooked, instanceFetch) => {
      response = undefined;
      if (ky) hooked.body = await bodyAfterHooks(sent, init.body);
      response = await fetchOnce(sent, { ...init, ...hooked }, deadline, options.fetch ?? instanceFetch);
      // The body is read before any hook runs, so that it is within the limit, and one cut short is retried.
      await read(ky ? response.clone() : response);
      return response;
    };
    // ky's `Request` refuses a wrong `credentials`, which from `fetch` would look like a network failure.
    const reply = await throughKy(ky, url, ky ? init : { credentials: init.credentials }, deadline, attempt, {
      limit: retry,
    });
    // A hook may have answered with a reply of its own.
    if (reply !== response) await read(reply);
    return readReply(reply, bytes, source, options.dialect);
  } catch (error) {
    // Cancelling a clone leaves the connection open for the original.
    response?.body?.cancel().catch(() => {});
    if (error instanceof XException || testFailures.has(error as object)) throw error;
    // Anything else was thrown by the application's `fetch` or hook. It may quote the URL, whose query we never show.
    const {
      kind = 'request',
      message = String(error).replace(/\?\S+|\.$/g, ''),
      cause = error,
    } = error instanceof TransportError ? error : {};
    throw new XException(`The call to ${source} failed: ${message}.`, responseNotComplete, {
      kind: kind === 'too-large' ? 'reply' : kind,
      status: response?.status,
      headers: response?.headers,
      cause,
    });
  } finally {
    deadline.end();
  }
}
