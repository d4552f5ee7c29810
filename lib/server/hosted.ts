import type { ActionDescription, ServiceDescription } from '../protocol/description.js';
import type { XType } from '../protocol/types.js';
import type { XContext } from './context.js';
import type { Received } from './read-arguments.js';

/** An action that a node can run, whether a schema file or a contract described it. */
export interface HostedAction<User> extends ActionDescription {
  /** Checks the arguments, runs the handler, and gives its result with the type to send it as. */
  perform(received: Received, context: XContext<User>): Promise<{ type: XType; value: unknown }>;
}

export type HostedService<User> = ServiceDescription<HostedAction<User>>;

/** The function of that name on an object or its class. What every object inherits doesn't count. */
export function findHandler(owner: object, name: string, place: string): (...inputs: unknown[]) => unknown {
  const handler: unknown = Reflect.get(Object(owner), name);
  const isInherited = name === 'constructor' && !Object.hasOwn(Object(owner), name);
  if (typeof handler !== 'function' || isInherited || handler === Reflect.get(Object.prototype, name)) {
    throw new TypeError(`${place} needs a handler named ${name}.`);
  }
  return handler.bind(owner);
}
