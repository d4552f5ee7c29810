import { Cookie } from '../cookies/cookie.js';
import { hasPrefix } from '../cookies/cookie-init.js';
import { warnOfUnknownOptions } from '../options/spelling.js';
import type { ActionDescription } from '../protocol/description.js';
import { XException, type XIssue } from '../protocol/exception.js';
import type { XValue } from '../protocol/types.js';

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

/** What an `XService` knows about its call. */
export interface XServer<User = unknown> extends XContext<User> {
  /** An argument, checked and defaulted as the schema says. `Value` is your word for its type. */
  getArgument<Value = XValue | undefined>(name: string): Value;
  getArguments(): Readonly<Record<string, unknown>>;
}

/** A service as a class, with a method for each function that its schema names. Each call gets an instance of its own. */
export class XService<User = unknown> {
  /** Set before the method runs, and after the constructor has. */
  declare server: XServer<User>;
}

/** The attributes of a cookie that a handler sets. */
export interface ReplyCookieOptions {
  /** Seconds until it expires. 0 deletes it. By default it lasts until the browser is closed. */
  maxAge?: number;
  /** `/` by default. */
  path?: string;
  /** By default it goes back only to the host that set it. */
  domain?: string;
  /** `Lax` by default. A page of another site needs `None`. */
  sameSite?: 'Strict' | 'Lax' | 'None';
  /** `true` by default, which hides it from scripts. */
  httpOnly?: boolean;
  /** By default `true` when the call came over HTTPS, or when the cookie can't do without it. */
  secure?: boolean;
}

const optionNames = ['maxAge', 'path', 'domain', 'sameSite', 'httpOnly', 'secure'];

/** A `Set-Cookie` header. The value is percent-encoded, as PHP's `setcookie` does it. */
function formatSetCookie(request: Request, name: string, value: string, options: ReplyCookieOptions): string {
  warnOfUnknownOptions('setCookie', options, optionNames);
  const { maxAge, path = '/', domain, sameSite = 'Lax', httpOnly = true } = options;
  const { secure = isHttps(request) || sameSite === 'None' || hasPrefix(name) } = options;
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
    throw new TypeError('setCookie needs a name of letters, digits and the like.');
  if (typeof value !== 'string') throw new TypeError('setCookie needs a string as the value.');
  if (maxAge !== undefined && !Number.isInteger(maxAge)) {
    throw new TypeError('The maxAge option of setCookie must be a whole number of seconds.');
  }
  const cookie = new Cookie({ name, value, encode: true, path, domain, sameSite, httpOnly, secure });
  // Unlike Expires, Max-Age doesn't depend on the browser's clock.
  return cookie.toSetCookieHeader() + (maxAge === undefined ? '' : `; Max-Age=${maxAge}`);
}

/** Behind a proxy the node's own URL is plain HTTP, and only a header tells how the page called. */
function isHttps({ url, headers }: Request): boolean {
  return [url, headers.get('origin'), headers.get('x-forwarded-proto')].some((text) => text?.startsWith('https'));
}
