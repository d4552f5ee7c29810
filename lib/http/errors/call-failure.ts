import { TransportError } from '../../transport/transport-error.js';
import { redactUrl } from '../message/redact-url.js';
import { HttpError, type HttpErrorDetails, type HttpErrorKind } from './http-error.js';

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
