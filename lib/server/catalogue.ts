import { compareVersions, highestMatch } from '../protocol/versions.js';
import type { HostedService } from './hosted.js';
import { refuseWith } from './refusal.js';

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
