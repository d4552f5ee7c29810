import { callFailure } from '../errors/http-error.js';
import { discard } from '../message/body.js';
import { isSecretHeader, type OutgoingRequest } from '../message/outgoing-request.js';
import type { ResponseHead } from '../message/response-head.js';
import { resolveLocation } from '../message/urls.js';
import type { Settings } from '../request/settings.js';
import type { Call, FollowedRedirect } from './call.js';
import { sendHop } from './send-hop.js';

/** Sends a request, and those that redirects ask for. Gives the last reply, unread, and the way there. */
export async function followRedirects(
  first: OutgoingRequest,
  call: Call,
): Promise<[response: Response, route: Pick<ResponseHead, 'url' | 'redirects' | 'redirected'>]> {
  const { settings, policy, settledRedirects } = call;
  const { maxRedirects = 5 } = settings;
  const followed = [...settledRedirects];
  let request = first;
  for (const step of followed) request = redirect(request, step, settings);

  for (;;) {
    const response = await sendHop(request, call);
    const { status, headers, type, redirected } = response;
    if (type === 'opaqueredirect') {
      fail(
        request,
        "but browsers hide redirects. Remove maxRedirects, strictRedirects, sameOrigin, secretHeaders and ky's redirect to follow it",
      );
    }
    // A browser doesn't tell whether it changed the method on the way, so the order may have been placed.
    if (redirected && ['POST', 'PATCH'].includes(request.method)) policy.limit = 0;
    const location = [301, 302, 303, 307, 308].includes(status) && headers.get('location');
    const url = request.url.href;
    if (location && maxRedirects === 0 && call.init?.redirect === 'error')
      fail(request, "though ky's redirect option forbids it");
    if (!location || maxRedirects === 0) {
      const redirects = followed.map(({ url, status }) => ({ url, status }));
      return [response, { url: response.url || url, redirects, redirected: redirected || request !== first }];
    }
    discard(response);
    const step = { url, status, location };
    if (followed.push(step) > maxRedirects) fail(request, `more than ${maxRedirects} times (maxRedirects)`);
    const { method } = request;
    request = redirect(request, step, settings);
    if (request.method !== method) settledRedirects.push(...followed);
  }
}

function fail(request: OutgoingRequest, problem: string): never {
  throw callFailure('redirect', request, `it was redirected ${problem}`);
}

/** The request that a redirect asks for. */
function redirect(
  request: OutgoingRequest,
  { status, location }: FollowedRedirect,
  { strictRedirects, sameOrigin }: Settings,
): OutgoingRequest {
  const { method, body } = request;
  const url = resolveLocation(location, request.url) ?? fail(request, 'to something other than an HTTP URL');
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST' && !strictRedirects;
  const leavesOrigin = url.origin !== request.url.origin;
  if (leavesOrigin && sameOrigin) fail(request, 'to another origin (sameOrigin)');
  const isDropped = (name: string): boolean =>
    (leavesOrigin && isSecretHeader(name, request)) || (becomesGet && name.startsWith('content-'));
  const headers = new Headers([...request.headers].filter(([name]) => !isDropped(name)));
  if (becomesGet) return { ...request, method: 'GET', url, headers, body: undefined };
  if (body instanceof ReadableStream) fail(request, "but a stream can't be sent twice. Send a Blob");
  return { ...request, url, headers };
}
