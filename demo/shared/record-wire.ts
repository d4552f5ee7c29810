import type { Fetch } from 'xnode-sdk';
import { demoFetch } from './demo-fetch.ts';

/** A request, and its reply if one came. A browser hides the headers that it adds itself, such as Host. */
export interface Exchange {
  request: { method: string; url: string; headers: Headers; body: string };
  reply?: { status: number; statusText: string; headers: Headers; body: string };
}

/** A `fetch` option for one call. Once the call has ended, `exchange` holds what it sent and got, if it was sent. */
export function recordWire(): { fetch: Fetch; exchange?: Exchange } {
  const wire: ReturnType<typeof recordWire> = {
    async fetch(request) {
      const { method, url, headers } = request;
      const exchange: Exchange = { request: { method, url, headers, body: await request.clone().text() } };
      wire.exchange = exchange;

      const response = await demoFetch(request);
      const { status, statusText } = response;
      // The client meets a broken body in its own copy, and says what is wrong with it.
      const body = await response
        .clone()
        .text()
        .catch(() => '');
      exchange.reply = { status, statusText, headers: response.headers, body };
      return response;
    },
  };
  return wire;
}
