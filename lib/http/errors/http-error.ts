import { TransportError } from '../../transport/transport-error.js';
import type { HttpResponse } from '../message/http-response.js';
import { redactUrl } from '../message/urls.js';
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
  /** The `validation_messages` of such a reply, or the messages of a 422 from Laminas or Laravel. */
  declare readonly issues?: readonly Required<ProblemIssue>[];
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

/** What names a call in an error. */
interface Target {
  method: string;
  url: URL | string;
}

/** The error for a call that failed. `reason` is a clause. */
export function callFailure(
  kind: HttpErrorKind,
  { method, url }: Target,
  reason: string,
  details?: HttpErrorDetails,
): HttpError {
  return new HttpError(kind, `${method} ${redactUrl(url)} failed: ${reason}.`, details);
}

/** Turns a failure from below into an `HttpError`. What a user's hook threw stays as it is. */
export function explainFailure(error: unknown, target: Target): unknown {
  if (!(error instanceof TransportError)) return error;
  return callFailure(error.kind, target, error.message, { cause: error.cause });
}

/** The failure of a body that passed its limit. */
export function tooLarge(maxBytes: number): TransportError {
  return new TransportError('too-large', `the reply is over the limit of ${maxBytes} bytes`);
}

/** Throws the error for a request that won't be sent. */
export function refuse(message: string): never {
  throw new HttpError('request', message);
}

/** Refuses any of these options that is given, but isn't a number of at least `minimum`. */
export function checkNumbers(minimum: number, options: Record<string, unknown>): void {
  for (const [name, value = minimum] of Object.entries(options)) {
    if (!(typeof value === 'number' && value >= minimum)) refuse(`${name} must be a number, ${minimum} or more.`);
  }
}

/** Sets a header, or removes it for `null`. The platform's own error would quote the value, which may be a secret. */
export function changeHeader(headers: Headers, name: string, value: string | null): void {
  try {
    if (value === null) headers.delete(name);
    else headers.set(name, value);
  } catch {
    refuse(`The header "${name}" has a forbidden character, such as a line break or one outside Latin-1.`);
  }
}
