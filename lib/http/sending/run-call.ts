import type { Hooks } from 'ky';
import { Deadline } from '../../transport/deadline.js';
import { type Fetch, readBody } from '../../transport/exchange.js';
import { bodyAfterHooks, throughKy } from '../../transport/through-ky.js';
import { callFailure, explainFailure } from '../errors/http-error.js';
import { readProblem } from '../errors/problem.js';
import { defaultMaxBytes, discard, largestBufferedBody, largestShownBody } from '../message/body.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import type { HttpResponseInit } from '../message/response-head.js';
import { HttpResponse } from '../reply/whole-response.js';
import type { HttpMethodOptions } from '../request/options.js';
import { type Call, type ClientState, startCall } from './call.js';
import { checkSupport } from './check-support.js';
import { followRedirects } from './follow-redirects.js';
import { countedStream, expectedLength, reporter } from './progress.js';

/** Reads a reply's body whole, within a deadline. `isRepeat` says that a hook handed back one that was read before. */
export type BodyReader = (
  response: Response,
  deadline: Deadline,
  isRepeat?: boolean,
) => Promise<Uint8Array<ArrayBuffer>>;

/** Makes a call, and reads its reply whole. */
export async function sendWhole(
  client: ClientState,
  url: string | URL,
  options?: HttpMethodOptions,
  method?: string,
): Promise<HttpResponse> {
  const call = startCall(client, url, options, 30_000, method);
  const { request, settings, deadline, exchange } = call;
  const { maxResponseBytes = defaultMaxBytes, onDownloadProgress } = settings;
  try {
    return await runCall(call, async (response, limit, isRepeat) => {
      const { body, headers } = response;
      const counted =
        onDownloadProgress &&
        !isRepeat &&
        body &&
        countedStream(body, reporter(onDownloadProgress, expectedLength(headers)));
      const bytes = await readBody(counted ? new Response(counted) : response, maxResponseBytes, limit);
      exchange.body = bytes.length > largestShownBody ? bytes.length : bytes;
      return bytes;
    });
  } catch (error) {
    throw explainFailure(error, request);
  } finally {
    deadline.end();
  }
}

/**
 * Runs a call from its first hook to its last. `read` is part of each attempt, so a body cut short is retried.
 * ky is outermost, so that the jar, the cache and the rules for redirects all see what an instance's hooks add.
 */
export async function runCall(call: Call, read?: BodyReader): Promise<HttpResponse> {
  const { request, settings, deadline, exchange, policy, isBrowser } = call;
  const { ky, credentials, parseJson, attemptTimeout = Infinity } = settings;
  let sent = request;
  let response!: HttpResponse;

  function toWhole(
    body: Uint8Array | undefined,
    reply: Response & HttpResponseInit,
    route?: HttpResponseInit,
  ): HttpResponse {
    const { status, statusText, headers, url, fromCache } = reply;
    return new HttpResponse(body, { url, fromCache, parseJson, ...route, status, statusText, headers });
  }

  /** ky considers a retry only for a reply that is not ok, and `statusCodes` may name a 202. */
  const markListed = (reply: Response): Response | undefined =>
    policy.statusCodes?.includes(reply.status) ? Object.defineProperty(reply, 'ok', { value: false }) : undefined;

  async function attempt(hooked: Request, init: RequestInit, fetch: Fetch | undefined): Promise<Response> {
    discard(exchange.response);
    const limit = new Deadline(attemptTimeout, deadline.signal);
    const maxRedirects = init.redirect === 'manual' || init.redirect === 'error' ? 0 : undefined;
    const own = {
      fetch,
      maxRedirects,
      keepalive: init.keepalive,
      ...settings,
      credentials: init.credentials ?? credentials,
    };
    try {
      const { method, url, headers } = ky ? hooked : request;
      const body = ky ? await hookedBody(hooked, request) : request.body;
      sent = {
        method,
        url: new URL(url),
        headers: new Headers(headers),
        body,
        secretHeaders: [...settings.secretHeaders],
      };
      for (const hook of settings.beforeRequest) await limit.run(async () => hook(sent));
      checkSupport(sent, own, isBrowser);
      const [reply, route] = await followRedirects(sent, { ...call, init, settings: own, deadline: limit });
      // An instance's hooks may read the body too.
      response = toWhole(await read?.(ky ? reply.clone() : reply, limit), reply, route);
      return (!ky && markListed(reply)) || reply;
    } catch (error) {
      discard(exchange.response);
      throw error;
    } finally {
      limit.end();
    }
  }

  // The `Request` that ky makes would drop a forbidden header without a word.
  if (ky) checkSupport(request, settings, isBrowser);
  const { method, headers, body } = request;
  // With an instance the mark comes last, since a hook may hand back a copy.
  const hooks: Hooks = { afterResponse: policy.statusCodes ? [(_request, _options, reply) => markListed(reply)] : [] };
  // With no hooks to show it to, ky is spared copying the request.
  const init = ky ? { method, headers, body, credentials, hooks } : {};
  const reply = await throughKy(ky, request.url, init, deadline, attempt, policy);
  if (reply !== exchange.response) {
    // One of the instance's hooks gave a reply. Unless the hook fetched it elsewhere, it came the way that ours did.
    const route = !reply.url || reply.url === exchange.response?.url ? response : undefined;
    discard(exchange.response);
    exchange.response = reply;
    response = toWhole(await read?.(reply, deadline, !!route), reply, route);
  }
  for (const hook of settings.afterResponse) {
    const result = await deadline.run(async () => hook(response, sent));
    if (result instanceof HttpResponse) response = result;
  }
  if (!settings.throwOnError || !response.isError()) return response;
  const error = callFailure('status', request, `the server answered ${response.status} ${response.statusText}`, {
    response,
  });
  throw Object.assign(error, await readProblem(response));
}

/** The body as an instance's hooks left it. A large Blob is taken as it was, since reading ky's copy would fill memory. */
async function hookedBody(hooked: Request, { body }: OutgoingRequest): Promise<OutgoingRequest['body']> {
  if (body instanceof ReadableStream) return hooked.body ?? undefined;
  return body instanceof Blob && body.size > largestBufferedBody ? body : bodyAfterHooks(hooked, body);
}
