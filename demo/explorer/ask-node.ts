import { type XOptions, XSchema } from 'xnode-sdk';
import { contractFromNode } from 'xnode-sdk/contract';

/** One version of a service. Without `version`: the highest, and the list of all. */
export function askNode(host: string, service: string, version: string | undefined, options: XOptions) {
  return Promise.all([
    contractFromNode(host, service, version, options),
    version === undefined ? XSchema.versions(host, service, options) : undefined,
  ]);
}
