import { callFailure } from '../errors/call-failure.js';
import { discard } from '../message/discard.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import type { Redirect, ResponseHead } from '../message/response-head.js';
import { isSecret } from '../message/secrets.js';
import { isHttp } from '../request/build-url.js';
import type { Call } from './call.js';
import { sendHop } from './send-hop.js';

/** Sends a request, and those that redirects ask for. Gives the last reply, unread, and the way there. */
export async function followRedirects(
  first: OutgoingRequest,
  call: Call,
): Promise<[response: Response, route: Pick<ResponseHead, 'url' | 'redirects' | 'redirected'>]> {
  const { maxRedirects = 5, strictRedirects } = call.settings;
  const redirects: Redirect[] = [];
  for (let request = first; ; ) {
    const response = await sendHop(request, call);
    const { status, headers, type } = response;
    if (type === 'opaqueredirect') {
      fail(request, 'but browsers hide redirects. Remove maxRedirects and strictRedirects to follow it');
    }
    const location = [301, 302, 303, 307, 308].includes(status) && headers.get('location');
    const url = request.url.href;
    if (!location || maxRedirects === 0) {
      return [response, { url: response.url || url, redirects, redirected: response.redirected || request !== first }];
    }
    discard(response);
    if (redirects.push({ url, status }) > maxRedirects) {
      fail(request, `more than ${maxRedirects} times (maxRedirects)`);
    }
    const becomesGet =
      status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST' && !strictRedirects;
    request = redirect(request, location, becomesGet);
  }
}

function fail(request: OutgoingRequest, problem: string): never {
  throw callFailure('redirect', request, `it was redirected ${problem}`);
}

function redirect(request: OutgoingRequest, location: string, becomesGet: boolean): OutgoingRequest {
  // A header is bytes, and PHP's header() sends a URL's UTF-8 as it is.
  const target = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const url = URL.canParse(target, request.url) && new URL(target, request.url);
  if (!url || !isHttp(url)) fail(request, 'to something other than an HTTP URL');
  url.username = url.password = url.hash = '';

  const leavesOrigin = url.origin !== request.url.origin;
  const isDropped = (name: string): boolean =>
    (leavesOrigin && isSecret(name)) || (becomesGet && name.startsWith('content-'));
  const headers = new Headers([...request.headers].filter(([name]) => !isDropped(name)));
  if (becomesGet) return { method: 'GET', url, headers, body: undefined };
  if (request.body instanceof ReadableStream) {
    fail(request, "but a stream can't be sent twice. Send a Blob");
  }
  return { ...request, url, headers };
}
