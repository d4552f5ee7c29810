import type { XMode } from '../protocol/types.js';
import type { XContext } from './context.js';
import type { CorsOptions } from './cors.js';

/** What a request asks for. */
export interface XCall {
  readonly request: Request;
  readonly mode: XMode;
  /** The service's name, without the range. */
  readonly service: string;
  readonly action: string | undefined;
}

/** How much a request may hold. */
export interface XLimits {
  /** 10 MiB by default. */
  maxBodyBytes: number;
  /** 1,000 by default. */
  maxArguments: number;
  /** How deep an array or struct may nest. 64 by default. */
  maxJsonDepth: number;
}

/** How a node behaves. `User` is what `authenticate` gives to handlers. */
export interface XNodeOptions<User = undefined> extends Partial<XLimits> {
  /** Lets pages from other origins call the node. */
  cors?: CorsOptions;
  /**
   * Runs in every mode, before the service is looked up or the body is read. Its result is the handlers' `user`.
   * To refuse, return `false` for a 403 or a `Response` such as a 401, or throw an `XException`.
   */
  authenticate?: (call: XCall) => User | false | Response | Promise<User | false | Response>;
  /**
   * Wraps every call of an action, for logging or a transaction. `perform` checks the arguments, runs the handler and
   * encodes its result. It resolves with that result, or rejects with what went wrong. The caller gets the outcome of
   * the last `perform`, unless this function throws.
   */
  aroundAction?: (call: XCall & XContext<User>, perform: () => Promise<unknown>) => unknown;
  /** Called with each error that no action meant to throw, which callers never see. `console.error` by default. */
  onError?: (error: unknown, call: XCall) => unknown;
}

export const nodeOptionNames = [
  'cors',
  'authenticate',
  'aroundAction',
  'onError',
  'maxBodyBytes',
  'maxArguments',
  'maxJsonDepth',
] as const satisfies readonly (keyof XNodeOptions)[];

export function readLimits(options: Partial<XLimits>): XLimits {
  const { maxBodyBytes = 10 * 2 ** 20, maxArguments = 1000, maxJsonDepth = 64 } = options;
  const limits = { maxBodyBytes, maxArguments, maxJsonDepth };
  for (const [name, value] of Object.entries(limits)) {
    if (!(typeof value === 'number' && value >= 1)) {
      throw new TypeError(`The ${name} option of XNode must be a number, 1 or more.`);
    }
  }
  return limits;
}
