import { withRetries } from '../../transport/retry.js';
import { callFailure } from '../errors/call-failure.js';
import { discard } from '../message/discard.js';
import { HttpResponse } from '../reply/whole-response.js';
import type { Call } from './call.js';
import { checkSupport } from './check-support.js';
import { followRedirects } from './follow-redirects.js';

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

  let response = await withRetries(attempt, { limit: retries }, deadline);
  for (const hook of settings.afterResponse) {
    const result = await deadline.run(async () => hook(response, sent));
    if (result instanceof HttpResponse) response = result;
  }
  if (!settings.throwOnError || !response.isError()) return response;
  throw callFailure('status', request, `the server answered ${response.status} ${response.statusText}`, { response });
}
