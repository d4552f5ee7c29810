import type { XArgument } from '../client/arguments.js';
import { encodeArguments } from '../client/encode-arguments.js';
import { refuse } from '../client/write-request.js';
import { invalidArgument } from '../protocol/codes.js';
import { isStruct, typeOfValue } from '../protocol/encode-value.js';
import { argumentsException } from '../protocol/issues.js';
import { checkArguments } from './check-arguments.js';
import { checkValue } from './check-value.js';
import { type ActionDefinition, isForm } from './contract.js';
import { encodeFiles } from './encode-files.js';
import { schemaType } from './schema-type.js';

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
  const typed = [...given].map(async ([name, input]) => {
    const schema = !isForm(rules) && Object.hasOwn(rules, name) && rules[name];
    const value = schema ? input : await encodeFiles(input);
    return encodeArguments([
      { name, value, type: (schema && value !== null && schemaType(schema)) || typeOfValue(value) },
    ]);
  });
  // All of this starts at once, so that a caller who goes on to change the values changes nothing that is sent.
  const written = Promise.all(typed);
  written.catch(() => {});
  if (shouldCheck) {
    const { issues } = await (isForm(rules) ? rules.validateAsync(values) : checkArguments(rules, given, checkValue));
    if (issues.length > 0) throw argumentsException(issues, 'request');
  }
  return (await written).flat();
}
