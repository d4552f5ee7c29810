import type { HttpResponse } from '../message/http-response.js';
import type { ProblemIssue } from './problem.js';

/**
 * Why a call failed.
 * - `request`: refused before sending.
 * - `network`, `timeout`, `aborted`: no whole reply came.
 * - `too-large`: the reply passed `maxResponseBytes`.
 * - `redirect`: a redirect couldn't be followed.
 * - `status`: a 4xx or 5xx reply, under `throwOnError`.
 * - `reply`: the reply couldn't be read.
 * - `changed`: the file changed during a ranged download.
 * - `fault`: an RPC server reported an error.
 */
export type HttpErrorKind =
  'request' | 'network' | 'timeout' | 'aborted' | 'too-large' | 'redirect' | 'status' | 'reply' | 'changed' | 'fault';

/** What an error may carry besides its message. */
export interface HttpErrorDetails {
  cause?: unknown;
  response?: HttpResponse;
}

/** Every failure of `/http` and `/rpc`. Its message never holds a password or a query value. */
export class HttpError extends Error {
  override name = 'HttpError';
  /** Why the call failed. */
  declare readonly kind: HttpErrorKind;
  /** The status of the reply at fault, if there was one. */
  declare readonly status: number | undefined;
  /** The title of an `application/problem+json` reply. */
  declare readonly title?: string;
  /** The detail of such a reply. It is the server's text, so it stays out of `message`. */
  declare readonly detail?: string;
  /** The `validation_messages` of such a reply, as Laminas API Tools sends them. */
  declare readonly issues?: readonly ProblemIssue[];
  readonly #response: HttpResponse | undefined;

  constructor(kind: HttpErrorKind, message: string, details: HttpErrorDetails = {}) {
    super(message, details);
    this.kind = kind;
    this.status = details.response?.status;
    this.#response = details.response;
  }

  /** The reply at fault, if there was one. It is a getter so that logging the error doesn't print its URL or cookies. */
  get response(): HttpResponse | undefined {
    return this.#response;
  }
}
