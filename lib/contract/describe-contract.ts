import type { $ZodType, $ZodTypes } from 'zod/v4/core';
import type { ActionDescription, ArgumentDescription, ServiceDescription } from '../protocol/description.js';
import { encodeValue } from '../protocol/encode-value.js';
import type { XType } from '../protocol/types.js';
import { argumentParts, isRequired } from './argument-schemas.js';
import { type ActionDefinition, type Contract, isForm } from './contract.js';
import { defineService } from './define-service.js';
import { describeForm } from './describe-form.js';
import { schemaType } from './schema-type.js';

/** A contract in XHTTP's own terms: what a node's `schema` and `info` modes tell of it. */
export function describeContract(contract: Contract): ServiceDescription {
  const { name, version, info, actions } = defineService(contract);
  return {
    name,
    version,
    info: { ...info, service: name, version },
    actions: Object.entries(actions).map(([key, action]) => describeAction(key, action)),
  };
}

function describeAction(name: string, action: ActionDefinition): ActionDescription {
  const { arguments: rules = {}, returns, exceptions = {} } = action;
  return {
    name,
    arguments: isForm(rules)
      ? describeForm(rules)
      : Object.entries(argumentParts(rules).shape ?? {}).map(([key, schema]) => describeArgument(key, schema)),
    exceptions: Object.entries(exceptions).map(([code, message]) => ({ code: Number(code), message })),
    returnType: returns ? (schemaType(returns) as XType) : 0,
  };
}

function describeArgument(name: string, schema: $ZodType): ArgumentDescription {
  const argument = { name, type: schemaType(schema) as XType, required: isRequired(schema) };
  const value = defaultOf(schema);
  try {
    return value === undefined || value === null
      ? argument
      : { ...argument, default: encodeValue(argument.type, value) };
  } catch {
    // The default of a transform is an output, which the wire may have no way to write.
    return argument;
  }
}

function defaultOf(schema: $ZodType): unknown {
  const { def } = (schema as $ZodTypes)._zod;
  return 'defaultValue' in def ? def.defaultValue : 'innerType' in def ? defaultOf(def.innerType) : undefined;
}
