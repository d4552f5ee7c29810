import type { Fetch } from 'xnode-sdk';
import { demoFetch } from './demo-fetch.ts';

/** Headers as names and text. */
export type HeaderList = (readonly [name: string, value: string])[];

/** A request, and its reply if one came. A browser hides the headers that it adds itself, such as Host. */
export interface Exchange {
  request: { method: string; url: string; headers: HeaderList; body: string };
  reply?: { status: number; statusText: string; headers: HeaderList; body: string };
}

/** A `fetch` option for one call. Once the call has ended, `exchange` holds what it sent and got, if it was sent. */
export function recordWire(): { fetch: Fetch; exchange?: Exchange } {
  const wire: ReturnType<typeof recordWire> = {
    async fetch(request) {
      const { method, url } = request;
      const headers = listHeaders(request.headers);
      const exchange: Exchange = { request: { method, url, headers, body: await request.clone().text() } };
      wire.exchange = exchange;

      const response = await demoFetch(request);
      const { status, statusText } = response;
      // The client meets a broken body in its own copy, and says what is wrong with it.
      const body = await response
        .clone()
        .text()
        .catch(() => '');
      exchange.reply = { status, statusText, headers: listHeaders(response.headers), body };
      return response;
    },
  };
  return wire;
}

/** `Headers` gives names in lower case, and values with one character for each byte. */
const listHeaders = (headers: Headers): HeaderList =>
  [...headers].map(([name, bytes]) => [
    name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
    new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))),
  ]);
