import type { Deadline } from '../transport/deadline.js';
import type { Exchange } from './client-state.js';
import type { OutgoingRequest } from './options.js';
import { setHeader } from './refuse.js';
import { sendOnce } from './send-once.js';
import type { Settings } from './settings.js';

/** One request and its reply, through the jar and then the cache, so that the cache sees who is asking. */
export async function sendHop(
  request: OutgoingRequest,
  settings: Settings,
  deadline: Deadline,
  exchange: Exchange,
): Promise<Response> {
  const { cache, cookieJar, credentials } = settings;
  const jar = credentials === 'omit' ? null : cookieJar;
  const url = request.url.href;
  const headers = new Headers(request.headers);
  const cookies = jar?.getCookieHeader(url);
  if (cookies) setHeader(headers, 'cookie', headers.has('cookie') ? `${headers.get('cookie')}; ${cookies}` : cookies);

  const send = async (outgoing: OutgoingRequest): Promise<Response> => {
    exchange.request = outgoing;
    const response = await sendOnce(outgoing, settings, deadline);
    jar?.addCookies(response, url);
    return response;
  };
  exchange.request = { ...request, headers };
  exchange.response = exchange.body = undefined;
  deadline.signal.throwIfAborted();
  exchange.response = await (cache ? cache.exchange(exchange.request, send) : send(exchange.request));
  return exchange.response;
}
