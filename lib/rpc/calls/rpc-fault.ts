import { HttpError } from '../../http/errors/http-error.js';
import type { RpcValue } from './values.js';

/** An error that the server's method reported. Its `kind` is `'fault'`, and its message is the server's. */
export class RpcFault extends HttpError {
  override name = 'RpcFault';
  /** The server's code for the error, or 0 when it gave none. */
  readonly code: number | string;

  constructor(message: string, code: number | string = 0) {
    super('fault', message);
    this.code = code;
  }
}

/** A fault from the two values that a server sent, whatever their types. */
export function toFault(message: RpcValue | undefined, code: RpcValue | undefined): RpcFault {
  return new RpcFault(
    typeof message === 'string' ? message : 'The server reported an error, with no message.',
    typeof code === 'number' || typeof code === 'string' ? code : 0,
  );
}
