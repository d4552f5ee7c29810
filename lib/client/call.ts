import { responseNotComplete } from '../protocol/codes.js';
import { XException } from '../protocol/exception.js';
import { Deadline } from '../transport/deadline.js';
import { readBody } from '../transport/read-body.js';
import { withRetries } from '../transport/retry.js';
import { type Fetch, send } from '../transport/send.js';
import type { TransportError } from '../transport/transport-error.js';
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
  const { timeout = 10_000, retry = request.mode === 'perform' ? 0 : 2, maxResponseBytes = 64 * 2 ** 20 } = options;
  const { fetch } = options;
  let source = 'the node';
  let response: Response | undefined;
  const deadline = new Deadline(timeout, options.signal);
  try {
    requireAtLeast(1, { timeout, maxResponseBytes });
    requireAtLeast(0, { retry });
    const [url, init] = writeRequest(request, options);
    source = url.origin + url.pathname;

    // A wrapper that adds a header to the options that it is given would otherwise replace all of ours.
    const fetcher: Fetch | undefined = fetch && ((request) => fetch(request, { ...init, signal: deadline.signal }));
    let bytes!: Uint8Array;
    const attempt = async (): Promise<Response> => {
      response = undefined;
      response = await send(url.href, init, deadline, fetcher);
      bytes = await readBody(response, maxResponseBytes, deadline).catch((error: TransportError) => {
        // A 550 is the action's last word, and its header says it: a lost body is no reason to run the action again.
        if (response?.status === 550 && error.kind === 'network') return new Uint8Array();
        throw error;
      });
      return response;
    };
    return { ...readReply(await withRetries(attempt, retry, deadline), bytes, source, options.dialect), response };
  } catch (error) {
    if (error instanceof XException) return { error };
    const { kind = 'request', message, cause = error } = error as Partial<TransportError>;
    const details = { kind: kind === 'too-large' ? 'reply' : kind, status: response?.status, cause } as const;
    return {
      response,
      error: new XException(`The call to ${source} failed: ${message}.`, responseNotComplete, details),
    };
  } finally {
    deadline.end();
  }
}
