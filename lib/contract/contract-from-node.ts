import type { XCallOptions } from '../client/options.js';
import { XSchema } from '../client/schema.js';
import { refuse } from '../client/write-request.js';
import { highestMatch, isVersion } from '../protocol/versions.js';
import type { Contract } from './contract.js';
import { contractFromDescription } from './contract-from-description.js';

/**
 * Asks a live node for the contract of a service's highest version within `range`.
 *
 * @example
 * ```ts no-run
 * import { contractFromNode, contractToSource } from 'xnode-sdk/contract';
 *
 * console.log(contractToSource(await contractFromNode('https://example.com/xnode', 'shop', '1.*')));
 * ```
 */
export async function contractFromNode(
  host: string | URL,
  name: string,
  range = '*.*',
  options: XCallOptions = {},
): Promise<Contract> {
  const versions = await XSchema.versions(host, name, options);
  const candidates = versions.filter(isVersion).map((version) => ({ version }));
  const { version } =
    highestMatch(candidates, range) ??
    refuse(`The service ${name} has no version ${range}, only ${versions.join(', ')}.`);
  const [info, schema] = await Promise.all([
    XSchema.info(host, name, version, options),
    XSchema.load(host, name, version, options),
  ]);
  return contractFromDescription({ name, version, info, actions: XSchema.describe(schema).actions });
}
