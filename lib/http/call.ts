import { Deadline } from '../transport/deadline.js';
import { withRetries } from '../transport/retry.js';
import { send } from '../transport/send.js';
import { buildRequest } from './build-request.js';
import { callFailure } from './call-failure.js';
import type { ClientState, Exchange } from './client-state.js';
import { discard, followRedirects } from './follow-redirects.js';
import { HttpResponse } from './http-response.js';
import type { HttpMethodOptions, OutgoingRequest } from './options.js';
import { checkSupport } from './platform.js';
import { refuse } from './refuse.js';
import { mergeSettings, type Settings } from './settings.js';

/** One call: attempts, made of hops, under one deadline. Whoever starts it must end the deadline. */
export interface Call {
  request: OutgoingRequest;
  settings: Settings;
  deadline: Deadline;
  exchange: Exchange;
  retries: number;
  /** The transport. Imported here, ky leads a bundle and doesn't split our code in two, which compresses better. */
  send: typeof send;
}

/** Checks and encodes a request, and starts its clock. */
export function startCall(
  client: ClientState,
  url: string | URL,
  options: HttpMethodOptions | undefined,
  defaultTimeout: number,
  method = options?.method ?? 'GET',
): Call {
  const settings = mergeSettings(client.settings, options, true);
  try {
    const request = buildRequest(method, url, settings, { ...options });
    client.last = {};
    return {
      request,
      settings,
      send,
      exchange: client.last,
      retries: countRetries(request, settings, options?.retry),
      deadline: new Deadline(settings.timeout ?? defaultTimeout, settings.signal),
    };
  } catch (cause) {
    // The encoders of queries, forms and JSON have errors of their own.
    refuse((cause as Error).message);
  }
}

/** Runs a call from its first hook to its last. `read` is part of each attempt, so a body cut short is retried. */
export async function runCall(
  call: Call,
  read?: (response: Response) => Promise<Uint8Array<ArrayBuffer>>,
): Promise<HttpResponse> {
  const { request, settings, deadline, exchange, retries } = call;
  let sent = request;

  async function attempt(): Promise<HttpResponse> {
    discard(exchange.response);
    sent = { ...request, url: new URL(request.url), headers: new Headers(request.headers) };
    for (const hook of settings.beforeRequest) await deadline.run(async () => hook(sent));
    checkSupport(sent, settings);
    const [response, route] = await followRedirects(sent, call);
    return Object.assign(new HttpResponse(await read?.(response), response), route);
  }

  let response = await withRetries(attempt, retries, deadline);
  for (const hook of settings.afterResponse) {
    const result = await deadline.run(async () => hook(response, sent));
    if (result instanceof HttpResponse) response = result;
  }
  if (!settings.throwOnError || !response.isError()) return response;
  throw callFailure('status', request, `the server answered ${response.status} ${response.statusText}`, { response });
}

/** A client's setting is for the idempotent methods. A request's own can only be meant for that request's method. */
function countRetries({ method, body }: OutgoingRequest, { retry }: Settings, own: Settings['retry']): number {
  const { limit = 2, methods = own ? [method] : ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS'] } =
    typeof retry === 'object' ? retry : { limit: retry };
  if (!methods.some((each) => each.toUpperCase() === method)) return 0;
  if (!(body instanceof ReadableStream)) return limit;
  return retry && limit ? refuse("A stream can't be sent twice. Send a Blob, or set retry to 0.") : 0;
}
