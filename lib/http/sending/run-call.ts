import { Deadline } from '../../transport/deadline.js';
import type { Fetch } from '../../transport/exchange.js';
import { throughKy } from '../../transport/through-ky.js';
import { callFailure } from '../errors/http-error.js';
import { readProblem } from '../errors/problem.js';
import { discard, largestBufferedBody } from '../message/body.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import type { HttpResponseInit } from '../message/response-head.js';
import { HttpResponse } from '../reply/whole-response.js';
import type { Call } from './call.js';
import { checkSupport } from './check-support.js';
import { followRedirects } from './follow-redirects.js';

/** Reads a reply's body whole, within a deadline. */
export type BodyReader = (response: Response, deadline: Deadline) => Promise<Uint8Array<ArrayBuffer>>;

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
    return new HttpResponse(body, { status, statusText, headers, url, fromCache, parseJson, ...route });
  }

  async function attempt(hooked: Request, instanceFetch: Fetch | undefined): Promise<Response> {
    discard(exchange.response);
    const limit = new Deadline(attemptTimeout, deadline.signal);
    const own = { fetch: instanceFetch, ...settings, credentials: ky ? hooked.credentials : credentials };
    try {
      const { method, url, headers } = ky ? hooked : request;
      const body = ky ? await bodyAfterHooks(hooked, request) : request.body;
      sent = {
        method,
        url: new URL(url),
        headers: new Headers(headers),
        body,
        secretHeaders: [...settings.secretHeaders],
      };
      for (const hook of settings.beforeRequest) await limit.run(async () => hook(sent));
      checkSupport(sent, own, isBrowser);
      const [reply, route] = await followRedirects(sent, { ...call, settings: own, deadline: limit });
      // An instance's hooks may read the body too.
      response = toWhole(await read?.(ky ? reply.clone() : reply, limit), reply, route);
      // ky considers a retry only for a reply that is not ok, and `statusCodes` may name a 202.
      return policy.statusCodes?.includes(reply.status) ? Object.defineProperty(reply, 'ok', { value: false }) : reply;
    } catch (error) {
      discard(exchange.response);
      throw error;
    } finally {
      limit.end();
    }
  }

  // The `Request` that ky makes would drop a forbidden header without a word.
  if (ky) checkSupport(request, settings, isBrowser);
  // With no hooks to show it to, ky is spared copying the request.
  const init = ky ? { method: request.method, headers: request.headers, body: request.body, credentials } : {};
  const reply = await throughKy(ky, request.url, init, deadline, attempt, policy);
  if (reply !== exchange.response) {
    // One of the instance's hooks answered with a reply of its own.
    discard(exchange.response);
    exchange.response = reply;
    response = toWhole(await read?.(reply, deadline), reply);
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
async function bodyAfterHooks(hooked: Request, { body }: OutgoingRequest): Promise<OutgoingRequest['body']> {
  if (body instanceof ReadableStream) return hooked.body ?? undefined;
  if (body instanceof Blob && body.size > largestBufferedBody) return body;
  const blob = await hooked.blob();
  return (await blob.text()) === (body ?? '') ? body : blob;
}
