import * as z from 'zod/mini';
import type { $ZodType } from 'zod/v4/core';
import { decodeValue } from '../protocol/decode-value.js';
import type { ActionDescription, ArgumentDescription, ServiceDescription } from '../protocol/description.js';
import type { ActionDefinition, Contract } from './contract.js';
import { defineService } from './define-service.js';
import { plainArgumentSchema, plainSchemas } from './plain-schemas.js';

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
