import { Deadline } from '../transport/deadline.js';
import { withRetries } from '../transport/retry.js';
import { BufferedResponse } from './buffered-response.js';
import { buildRequest } from './build-request.js';
import { callFailure } from './call-failure.js';
import type { ClientState, Exchange } from './client-state.js';
import { discard, followRedirects } from './follow-redirects.js';
import type { HttpMethodOptions, OutgoingRequest } from './options.js';
import { checkSupport } from './platform.js';
import { refuse } from './refuse.js';
import { sendHop } from './send-hop.js';
import { mergeSettings, type Settings } from './settings.js';

/** One call: attempts, made of hops, under one deadline. Whoever starts it must end the deadline. */
export interface Call {
  request: OutgoingRequest;
  settings: Settings;
  deadline: Deadline;
  exchange: Exchange;
}

/** Checks and encodes a request, and starts its clock. */
export function startCall(
  client: ClientState,
  url: string | URL,
  options: HttpMethodOptions,
  defaultTimeout: number,
): Call {
  const settings = mergeSettings(client.settings, options, true);
  try {
    const request = buildRequest(url, settings, { ...options });
    client.last = {};
    return {
      request,
      settings,
      exchange: client.last,
      deadline: new Deadline(settings.timeout ?? defaultTimeout, settings.signal),
    };
  } catch (cause) {
    // The encoders of queries, forms and JSON have errors of their own.
    refuse((cause as Error).message);
  }
}

/** Runs a call from its first hook to its last. `read` is part of each attempt, so a body cut short is retried. */
export async function runCall(
  { request, settings, deadline, exchange }: Call,
  read?: (response: Response) => Promise<Uint8Array<ArrayBuffer>>,
): Promise<BufferedResponse> {
  let sent = request;

  async function attempt(): Promise<BufferedResponse> {
    discard(exchange.response);
    sent = { ...request, url: new URL(request.url), headers: new Headers(request.headers) };
    for (const hook of settings.beforeRequest) await deadline.run(async () => hook(sent));
    checkSupport(sent, settings);
    const [response, route] = await followRedirects(sent, settings, (hop) =>
      sendHop(hop, settings, deadline, exchange),
    );
    const { status, statusText, headers, redirected, fromCache } = response as Response & { fromCache?: true };
    const init = { ...route, status, statusText, headers, redirected, fromCache };
    return new BufferedResponse(await read?.(response), init);
  }

  let response = await withRetries(attempt, countRetries(request, settings), deadline);
  for (const hook of settings.afterResponse) {
    const result = await deadline.run(async () => hook(response, sent));
    if (result instanceof BufferedResponse) response = result;
  }
  if (!settings.throwOnError || !response.isError()) return response;
  throw callFailure('status', request, `the server answered ${response.status} ${response.statusText}`, { response });
}

function countRetries({ method, body }: OutgoingRequest, { retry }: Settings): number {
  const { limit = 2, methods = ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS'] } =
    typeof retry === 'object' ? retry : { limit: retry };
  if (!methods.some((each) => each.toUpperCase() === method)) return 0;
  if (!(body instanceof ReadableStream)) return limit;
  return retry && limit ? refuse("A stream can't be sent twice. Send a Blob, or set retry to 0.") : 0;
}
