import type { HttpClient } from './http-client.js';
import type { OutgoingRequest } from './options.js';
import { refuse } from './refuse.js';
import type { Settings } from './settings.js';

/** The latest hop of a call. */
export interface Exchange {
  request?: OutgoingRequest;
  /** What a user's `fetch` was given. It is only held: once Node collects a `Request`, its signal aborts nothing. */
  sent?: Request;
  response?: Response;
  /** The reply's body once it was read whole, or only its length if it is too large to keep. */
  body?: Uint8Array | number;
}

/** A larger body is neither kept nor shown. */
export const largestShownBody = 65_536;

/** What a client knows. */
export interface ClientState {
  settings: Settings;
  last?: Exchange;
}

/** Kept outside the class, so that optional parts can be functions that bundlers drop, and not methods. */
export const clientStates = new WeakMap<HttpClient, ClientState>();

/** The state of what a user passed as a client. */
export function stateOf(client: HttpClient): ClientState {
  return clientStates.get(client) ?? refuse('The first argument must be an HttpClient.');
}
