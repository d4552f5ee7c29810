import { invalidArgument, missingArguments } from '../protocol/codes.js';
import { XException } from '../protocol/exception.js';
import type { ActionDefinition, ExceptionCode } from './contract.js';

/** An exception that an action declares. */
export type DeclaredException<Code extends number> = XException & { readonly kind: 'action'; readonly code: Code };

/**
 * Whether an error is one of the exceptions that an action declares, or with `code`, that very one.
 * A timeout or a refused argument never is, even when the protocol's code for it is the same.
 *
 * @example
 * ```ts
 * import { isException, XException } from 'xnode-sdk/contract';
 *
 * const price = { exceptions: { 11: 'Sold out' } };
 * isException(new XException('Sold out', 11), price, 11); // => true
 * ```
 */
export function isException<
  Action extends ActionDefinition,
  Code extends ExceptionCode<Action> = ExceptionCode<Action>,
>(error: unknown, action: Action, code?: Code): error is DeclaredException<Code> {
  return (
    error instanceof XException &&
    error.kind === 'action' &&
    !(error.issues.length > 0 && (error.code === missingArguments || error.code === invalidArgument)) &&
    Object.hasOwn(action.exceptions ?? {}, error.code) &&
    (code === undefined || error.code === code)
  );
}
