import type { $ZodType } from 'zod/v4/core';
import { isName } from '../protocol/names.js';
import { isVersion } from '../protocol/versions.js';
import { argumentParts } from './argument-schemas.js';
import { type Contract, isForm } from './contract.js';
import { wrappedBy } from './schema-parts.js';
import { isBeyondJson, isSchema, schemasWithin, schemaType } from './schema-type.js';

const isUntyped = (schema: $ZodType): boolean => !wrappedBy(schema) && schemaType(schema) === undefined;

/**
 * Describes one version of a service, for `createClient` and `node.register`. A mistake in it throws a `TypeError`.
 *
 * @example
 * ```ts
 * import { defineService } from 'xnode-sdk/contract';
 * import * as z from 'zod/mini';
 *
 * export const shop = defineService({
 *   name: 'shop',
 *   version: '1.0',
 *   actions: { price: { arguments: { sku: z.string() }, returns: z.number(), exceptions: { 11: 'Sold out' } } },
 * });
 * ```
 */
export function defineService<const Definition extends Contract>(definition: Definition): Definition {
  const { name, version, actions } = definition;
  function fail(problem: string): never {
    throw new TypeError(`In the service ${JSON.stringify(name)}, ${problem}.`);
  }
  const checkSchema = (schema: unknown, place: string): void => {
    if (!isSchema(schema)) fail(`${place} is not a zod 4 schema`);
    const culprit = schemasWithin(schema).find(schemaType(schema) === undefined ? isUntyped : isBeyondJson);
    if (culprit) fail(`${place} has no XHTTP type, because of its ${culprit._zod.def.type} schema`);
  };

  if (!isName(name) || name.includes(';')) fail("the name is one that a header can't carry");
  if (!isVersion(version)) fail("the version must be two numbers, such as '1.0'");
  for (const [action, { arguments: rules, returns, exceptions = {}, idempotent, ...rest }] of Object.entries(actions)) {
    if (!isName(action)) fail(`the action ${JSON.stringify(action)} has a name that a header can't carry`);
    // The compiler lets a misspelt key pass, and the action would then seem to take or return nothing.
    for (const key in rest) fail(`the action ${action} has an unknown key, ${key}`);
    if (rules && !isForm(rules)) {
      const { shape } = argumentParts(rules);
      if (!shape) fail(`the arguments of ${action} must be a z.object, or a schema for each argument`);
      for (const [argument, schema] of Object.entries(shape)) {
        checkSchema(schema, `the argument ${argument} of ${action}`);
      }
    }
    if (returns) checkSchema(returns, `the return value of ${action}`);
    if (!Object.keys(exceptions).every((code) => /^-?\d{1,15}$/.test(code))) {
      fail(`a code of ${action} is not an integer`);
    }
  }
  return definition;
}
