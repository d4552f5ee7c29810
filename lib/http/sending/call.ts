import type { Deadline } from '../../transport/deadline.js';
import type { RetryPolicy } from '../../transport/retry-delay.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import type { Redirect } from '../message/response-head.js';
import type { Settings } from '../request/settings.js';

/** The latest hop of a call. */
export interface Exchange {
  request?: OutgoingRequest;
  /** What a user's `fetch` was given. It is only held: once Node collects a `Request`, its signal aborts nothing. */
  sent?: Request;
  response?: Response;
  /** The reply's body once it was read whole, or only its length if it is too large to keep. */
  body?: Uint8Array | number;
}

/** What a client knows. */
export interface ClientState {
  settings: Settings;
  last?: Exchange;
  /** Found out at the first call, since that takes as long as making a request. */
  isBrowser?: boolean;
}

/** A redirect, with what it takes to follow it again. */
export interface FollowedRedirect extends Redirect {
  location: string;
}

/** One call: attempts, made of hops, under one deadline. Whoever starts it must end the deadline. */
export interface Call {
  request: OutgoingRequest;
  settings: Settings;
  deadline: Deadline;
  exchange: Exchange;
  isBrowser: boolean;
  policy: RetryPolicy;
  /** The redirects up to one that turned the request into a GET. A retry starts after them. */
  settledRedirects: FollowedRedirect[];
}
