import { refuse } from '../errors/refuse.js';
import type { ClientState } from '../sending/call.js';

/** A larger body is neither kept nor shown. */
export const largestShownBody = 65_536;

/** Kept outside the class, so that optional parts can be functions that bundlers drop, and not methods. */
export const clientStates = new WeakMap<object, ClientState>();

/** The state of what a user passed as a client. */
export function stateOf(client: object): ClientState {
  return clientStates.get(client) ?? refuse('The first argument must be an HttpClient.');
}
