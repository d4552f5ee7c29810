import type { $ZodType, $ZodTypes } from 'zod/v4/core';
import type { Field } from '../forms/engine/field.js';
import type { Form } from '../forms/engine/form.js';
import type { ActionDescription, ArgumentDescription, ServiceDescription } from '../protocol/description.js';
import { encodeValue } from '../protocol/encode-value.js';
import type { XType } from '../protocol/types.js';
import { type ActionDefinition, type Contract, defineService, isForm } from './contract.js';
import { argumentParts, isRequired, schemaType } from './schemas.js';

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

const types: Readonly<Record<Field['holds'], XType>> = {
  string: 4,
  any: 4,
  list: 5,
  files: 5,
  rows: 5,
  file: 6,
  object: 6,
};

/** A form's top-level fields as an action's arguments. Like a browser's, a number or a date is text. */
export const describeForm = (form: Form<unknown>): ArgumentDescription[] =>
  form.fields.map(({ key, holds, required }) => ({ name: key, type: types[holds], required }));
