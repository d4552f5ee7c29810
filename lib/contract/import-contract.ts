import type { XCallOptions } from '../client/options.js';
import { ask, XSchema } from '../client/schema.js';
import { type ActionDescription, parseActions, type ServiceDescription } from '../protocol/description.js';
import { refuse } from '../protocol/exception.js';
import { highestMatch, isVersion } from '../protocol/versions.js';
import { headerPairs } from '../transport/headers.js';
import { buildAction } from './build-schema.js';
import { type ActionDefinition, type Contract, defineService } from './contract.js';
import { readSchemaXml, type SchemaXml } from './read-schema-xml.js';
import { type ActionShapes, declaredShapes, protocolShapes, shapesMediaType } from './shapes.js';

/** An action as a node tells of it. */
export interface PublishedAction extends ActionDescription {
  /** Its schemas, if the node published shapes that this release can read. */
  readonly definition: ActionDefinition | undefined;
}

/**
 * Asks a live node for the contract of a service's highest version within `range`.
 * An `XNode` tells its full shapes. Any other node tells XHTTP's types, each of which then also takes `null`.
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
  return publishedContract(await askNode(host, name, range, options));
}

/** What a node says about a service's highest version within `range`. */
export async function askNode(
  host: string | URL,
  name: string,
  range: string,
  options: XCallOptions,
): Promise<ServiceDescription<PublishedAction>> {
  const versions = await XSchema.versions(host, name, options);
  const candidates = versions.filter(isVersion).map((version) => ({ version }));
  const { version } =
    highestMatch(candidates, range) ??
    refuse(`The service ${name} has no version ${range}, only ${versions.join(', ')}.`);
  // Unlike a header of our own, Accept needs no leave from another origin's node.
  const headers = [...headerPairs(options.headers, refuse), ['Accept', `*/*, ${shapesMediaType}`]] as [
    string,
    string,
  ][];
  const [info, actions] = await Promise.all([
    XSchema.info(host, name, version, options),
    ask(host, `${name};${version}`, 'schema', { ...options, headers }, parsePublished),
  ]);
  return { name, version, info, actions };
}

function parsePublished(body: unknown): PublishedAction[] | undefined {
  return parseActions(body)?.map((action, index) => ({
    ...action,
    definition: readShapes((body as unknown[][])[index]?.[4]),
  }));
}

/** Undefined for none, and for shapes of a later release or of another node's own making. The types then still hold. */
function readShapes(shapes: unknown): ActionDefinition | undefined {
  try {
    const action = buildAction(shapes as ActionShapes);
    return defineService({ name: 'shapes', version: '1.0', actions: { action } }).actions.action;
  } catch {
    return undefined;
  }
}

/** The contract for the highest version in a schema file that is within `range`. */
export function contractFromXml(xml: SchemaXml, range = '*.*'): Contract {
  const versions = readSchemaXml(xml);
  const match = highestMatch(versions, range);
  if (match) return declaredContract(match);
  throw new RangeError(
    `The schema has no version ${range}, only ${versions.map(({ version }) => version).join(', ')}.`,
  );
}

/** The contract that takes all that a node does, as far as the node tells. */
export const publishedContract = (service: ServiceDescription<PublishedAction>): Contract =>
  toContract(service, (action) => action.definition ?? buildAction(protocolShapes(action)));

/** The contract that holds each value to its declared type. */
export const declaredContract = (service: ServiceDescription): Contract =>
  toContract(service, (action) => buildAction(declaredShapes(action, true)));

function toContract<Action extends ActionDescription>(
  { name, version, info, actions }: ServiceDescription<Action>,
  define: (action: Action) => ActionDefinition,
): Contract {
  const definitions = actions.map((action) => {
    const exceptions = Object.fromEntries(action.exceptions.map(({ code, message }) => [code, message]));
    return [action.name, { ...define(action), exceptions }];
  });
  return defineService({ name, version, info, actions: Object.fromEntries(definitions) });
}
