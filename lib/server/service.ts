import type { XValue } from '../protocol/types.js';
import type { XContext } from './context.js';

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
