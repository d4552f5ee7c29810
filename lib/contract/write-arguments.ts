import type { $ZodType } from 'zod/v4/core';
import type { XArgument } from '../client/arguments.js';
import { encodeArguments } from '../client/typed-arguments.js';
import { encodeValue, isStruct, typeOfValue } from '../protocol/encode-value.js';
import { invalidArgument, refuse } from '../protocol/exception.js';
import { argumentsException } from '../protocol/issues.js';
import type { XType } from '../protocol/types.js';
import { checkArguments, checkValue } from './check-arguments.js';
import { type ActionDefinition, isForm } from './contract.js';
import { encodeFiles } from './restore-types.js';
import { argumentSchema, isFile, partsOf, schemasWithin, schemaType } from './schemas.js';

/**
 * A caller's values as arguments. They travel as they were given, not as the check left them, because the node runs
 * the same transforms and filters, and twice is not once.
 */
export async function writeArguments(
  { arguments: rules = {} }: ActionDefinition,
  values: Readonly<Record<string, unknown>>,
  shouldCheck: boolean,
): Promise<XArgument[]> {
  if (!isStruct(values)) refuse('An action takes a plain object of values.', invalidArgument);
  const given = new Map(Object.entries(values).filter(([, value]) => value !== undefined));
  // All of this starts at once, so that a caller who goes on to change the values changes nothing that is sent.
  const written = Promise.all(
    [...given].map(([name, value]) =>
      writeArgument(name, value, isForm(rules) ? undefined : argumentSchema(rules, name)),
    ),
  );
  written.catch(() => {});
  if (shouldCheck) {
    const { issues } = await (isForm(rules) ? rules.validateAsync(values) : checkArguments(rules, given, checkValue));
    if (issues.length > 0) throw argumentsException(issues, 'request');
  }
  return encodeArguments(await written);
}

/** `text` is undefined when the value can't be written, which `encodeArguments` then reports. */
type Draft = Omit<XArgument, 'text'> & { text?: string };

async function writeArgument(name: string, input: unknown, schema: $ZodType | undefined): Promise<Draft> {
  const type = schema && input !== null ? schemaType(schema) : undefined;
  if (!schema || type === undefined) return asItsOwnType(name, input);

  // A string would pass for base64, but a schema that takes one there means to convert it itself.
  const given = type === 8 && typeof input === 'string' ? undefined : textOf(type, input);
  const isConverted = given === undefined || ((type === 5 || type === 6) && schemasWithin(schema).some(converts));
  if (!isConverted) return { name, type, value: input, text: given };
  const [text = given, draft] = await Promise.all([convertedText(schema, type, input), asItsOwnType(name, input)]);
  return text === undefined ? draft : { name, type, value: input, text };
}

async function asItsOwnType(name: string, input: unknown): Promise<Draft> {
  const value = await encodeFiles(input);
  return { name, type: typeOfValue(value), value };
}

/** Whether a schema is a `z.coerce` or a `z.preprocess`, to which it matters that JSON turns a date into a string. */
function converts(schema: $ZodType): boolean {
  const parts = partsOf(schema);
  return Boolean(parts.coerce || (parts.in && schemaType(parts.in) === undefined));
}

/**
 * `z.coerce`, `z.preprocess` and `z.catch` take values of any type, but a node in another language wants the declared
 * one. So their output is sent, provided that the node would get the same by running the schema on it again.
 */
async function convertedText(schema: $ZodType, type: XType, input: unknown): Promise<string | undefined> {
  try {
    // A file is never sent this way, so its rules need not run again.
    if (schemasWithin(schema).some(isFile)) return undefined;
    const once = await checkValue(schema, input);
    const text = textOf(type, once.value);
    if (text === undefined || once.issues.length > 0) return undefined;
    const twice = await checkValue(schema, once.value);
    return textOf(type, twice.value) === text ? text : undefined;
  } catch {
    // A preprocessor may throw on its own output.
    return undefined;
  }
}

function textOf(type: XType, value: unknown): string | undefined {
  try {
    return encodeValue(type, value);
  } catch {
    return undefined;
  }
}
