import * as z from 'zod/mini';
import type { $ZodType } from 'zod/v4/core';
import type { XCallOptions } from '../client/options.js';
import { XSchema } from '../client/schema.js';
import { decodeValue } from '../protocol/decode-value.js';
import type { ActionDescription, ArgumentDescription, ServiceDescription } from '../protocol/description.js';
import { refuse } from '../protocol/exception.js';
import { highestMatch, isVersion } from '../protocol/versions.js';
import { type ActionDefinition, type Contract, defineService } from './contract.js';
import { plainArgumentSchema, plainSchemas } from './plain-schemas.js';
import { readSchemaXml, type SchemaXml } from './read-schema-xml.js';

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

/** The contract for the highest version in a schema file that is within `range`. */
export function contractFromXml(xml: SchemaXml, range = '*.*'): Contract {
  const versions = readSchemaXml(xml);
  const match = highestMatch(versions, range);
  if (match) return contractFromDescription(match);
  throw new RangeError(
    `The schema has no version ${range}, only ${versions.map(({ version }) => version).join(', ')}.`,
  );
}

/** The contract that says what a description says, and no more. */
export function contractFromDescription({ name, version, info, actions }: ServiceDescription): Contract {
  return defineService({
    name,
    version,
    info,
    actions: Object.fromEntries(actions.map((action) => [action.name, defineAction(action)])),
  });
}

function defineAction(action: ActionDescription): ActionDefinition {
  return {
    arguments: Object.fromEntries(action.arguments.map((argument) => [argument.name, argumentSchema(argument)])),
    returns: plainSchemas[action.returnType].create(),
    exceptions: Object.fromEntries(action.exceptions.map(({ code, message }) => [code, message])),
  };
}

function argumentSchema(argument: ArgumentDescription): $ZodType {
  const { type, required, default: text } = argument;
  const schema = plainArgumentSchema(argument).create();
  if (required) return schema;
  return text === undefined ? z.optional(schema) : z._default(schema, () => decodeValue(type, text));
}
