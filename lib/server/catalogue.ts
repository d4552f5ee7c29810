import type { ActionShapes } from '../contract/shapes.js';
import type { ActionDescription, ServiceDescription } from '../protocol/description.js';
import type { XType } from '../protocol/types.js';
import { compareVersions, highestMatch } from '../protocol/versions.js';
import type { XContext } from './context.js';
import type { Received } from './read-arguments.js';
import { refuseWith } from './read-call.js';

/** An action that a node can run, whether a schema file or a contract described it. */
export interface HostedAction<User> extends ActionDescription {
  /** Left out where the types say it all. */
  shapes?(): ActionShapes;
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

/** Every node has this service, so that a client can tell that it is up. */
const testService: HostedService<unknown> = {
  name: 'Test',
  version: '1.0',
  info: { service: 'Test', version: '1.0' },
  actions: [
    { name: 'status', arguments: [], exceptions: [], returnType: 1, perform: async () => ({ type: 1, value: true }) },
  ],
};

/** The services of one node. */
export class Catalogue<User> {
  #services: readonly HostedService<User>[] = [testService];

  /** Adds all of these, or none. */
  add(services: readonly HostedService<User>[]): void {
    const all = [...this.#services];
    for (const service of services) {
      const { name, version } = service;
      const namesakes = all.filter((other) => other.name === name);
      if (highestMatch(namesakes, version)) {
        throw new TypeError(`The service ${name} ${version} is already registered.`);
      }
      all.push(service);
    }
    this.#services = all;
  }

  versions(name: string): string[] {
    const versions = this.#named(name).map(({ version }) => version);
    return versions.length > 0 ? versions.sort(compareVersions) : refuseWith(453);
  }

  find(name: string, range: string): HostedService<User> {
    return highestMatch(this.#named(name), range) ?? refuseWith(453);
  }

  #named(name: string): HostedService<User>[] {
    return this.#services.filter((service) => service.name === name);
  }
}
