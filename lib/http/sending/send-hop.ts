import { changeHeader } from '../errors/refuse.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import type { Call } from './call.js';
import { sendOnce } from './send-once.js';

/** One request and its reply, through the jar and then the cache, so that the cache sees who is asking. */
export async function sendHop(request: OutgoingRequest, call: Call): Promise<Response> {
  const { settings, deadline, exchange } = call;
  const { cache, cookieJar, credentials } = settings;
  const jar = credentials === 'omit' ? null : cookieJar;
  const url = request.url.href;
  const headers = new Headers(request.headers);
  const cookies = jar?.getCookieHeader(url);
  if (cookies) changeHeader(headers, 'cookie', cookies, '; ');

  const send = async (outgoing: OutgoingRequest): Promise<Response> => {
    exchange.request = outgoing;
    const response = await sendOnce(outgoing, call);
    // A user's `fetch` may have followed a redirect itself, to another site.
    jar?.addCookies(response, response.url || url);
    return response;
  };
  exchange.request = { ...request, headers };
  exchange.response = exchange.body = undefined;
  deadline.signal.throwIfAborted();
  exchange.response = await (cache ? cache.exchange(exchange.request, send) : send(exchange.request));
  return exchange.response;
}
