import { Deadline } from '../../transport/deadline.js';
import type { RetryPolicy } from '../../transport/retry-delay.js';
import { refuse } from '../errors/http-error.js';
import { isBrowser, type OutgoingRequest } from '../message/outgoing-request.js';
import type { Redirect } from '../message/response-head.js';
import { type BodyEncoder, buildRequest } from '../request/build-request.js';
import type { HttpMethodOptions } from '../request/options.js';
import { mergeSettings, type Settings } from '../request/settings.js';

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
  encodeBody: BodyEncoder;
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
  /** Keeps an upload's time from counting against the default limit. A `timeout` that was given stands. */
  allowTime(time: number): void;
  /** What the instance of ky asks of `fetch`. */
  init?: RequestInit;
  exchange: Exchange;
  isBrowser: boolean;
  policy: RetryPolicy;
  /** The redirects up to one that turned the request into a GET. A retry starts after them. */
  settledRedirects: FollowedRedirect[];
}

/** Checks and encodes a request, and starts its clock. */
export function startCall(
  client: ClientState,
  url: string | URL,
  options: HttpMethodOptions | undefined,
  defaultTimeout: number,
  method = options?.method ?? 'GET',
): Call {
  const settings = mergeSettings(client.settings, options, true);
  try {
    const request = buildRequest(method, url, settings, { ...options }, client.encodeBody);
    client.last = {};
    client.isBrowser ??= isBrowser();
    const policy = retryPolicy(request, settings, options?.retry);
    const deadline = new Deadline(settings.timeout ?? defaultTimeout, settings.signal);
    return {
      request,
      settings,
      exchange: client.last,
      isBrowser: client.isBrowser,
      policy,
      settledRedirects: [],
      deadline,
      allowTime: (time) => {
        if (!settings.timeout) deadline.endsAt += time;
      },
    };
  } catch (cause) {
    // The encoders of queries, forms and JSON have errors of their own.
    refuse((cause as Error).message);
  }
}

/** A client's setting is for the idempotent methods. A request's own can only be meant for that request's method. */
function retryPolicy({ method, body }: OutgoingRequest, { retry }: Settings, own: Settings['retry']): RetryPolicy {
  const given: Partial<RetryPolicy> & { methods?: readonly string[] } =
    typeof retry === 'object' ? retry : { limit: retry };
  const { limit = 2, methods = own ? [method] : ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS'], statusCodes } = given;
  if (!methods.some((each) => each.toUpperCase() === method)) return { limit: 0 };
  if (!(body instanceof ReadableStream)) return { limit, statusCodes };
  return retry && limit ? refuse("A stream can't be sent twice. Send a Blob, or set retry to 0.") : { limit: 0 };
}
