import type { ActionDescription } from '../protocol/description.js';
import { XException, type XIssue } from '../protocol/exception.js';

/** What a handler knows about its call, beside the arguments. */
export interface XContext<User = unknown, Code extends number = number> {
  /** The request, whose body has been read. */
  readonly request: Request;
  /** Aborts when the caller gives up, where the server tells the node of that. */
  readonly signal: AbortSignal;
  /** What the node's `authenticate` gave. */
  readonly user: User;
  /** The exception that the schema declares under this code, to throw. `issues` lets a form show it by field. */
  exception(code: Code, issues?: readonly XIssue[]): XException;
}

export function createContext<User>(request: Request, user: User, action: ActionDescription): XContext<User> {
  return {
    request,
    get signal() {
      return request.signal;
    },
    user,
    exception(code, issues) {
      const declared = action.exceptions.find((exception) => exception.code === code);
      if (!declared) throw new RangeError(`The action ${action.name} declares no exception ${code}.`);
      return new XException(declared.message, code, { issues });
    },
  };
}
