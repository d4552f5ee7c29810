import type { ActionDescription } from '../protocol/description.js';
import { XException, type XIssue } from '../protocol/exception.js';
import { formatSetCookie, type ReplyCookieOptions } from './set-cookie.js';

/** What a handler knows about its call, beside the arguments. */
export interface XContext<User = unknown, Code extends number = number> {
  /** The request, whose body has been read. */
  readonly request: Request;
  /** Aborts when the caller gives up, where the server tells the node of that. */
  readonly signal: AbortSignal;
  /** What the node's `authenticate` gave. */
  readonly user: User;
  /** Headers to add to the reply. They are sent with a result or an `XException`, but not after an unexpected error. */
  readonly responseHeaders: Headers;
  /** Adds a cookie to `responseHeaders`. It is `HttpOnly` and `SameSite=Lax` unless `options` say otherwise. */
  setCookie(name: string, value: string, options?: ReplyCookieOptions): void;
  /** The exception that the schema declares under this code, to throw. `issues` lets a form show it by field. */
  exception(code: Code, issues?: readonly XIssue[]): XException;
}

export function createContext<User>(
  request: Request,
  user: User,
  action: ActionDescription,
  responseHeaders: Headers,
): XContext<User> {
  return {
    request,
    get signal() {
      return request.signal;
    },
    user,
    responseHeaders,
    setCookie(name, value, options = {}) {
      responseHeaders.append('Set-Cookie', formatSetCookie(request, name, value, options));
    },
    exception(code, issues) {
      const declared = action.exceptions.find((exception) => exception.code === code);
      if (!declared) throw new RangeError(`The action ${action.name} declares no exception ${code}.`);
      return new XException(declared.message, code, { issues });
    },
  };
}
