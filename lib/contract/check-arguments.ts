import type { $ZodType } from 'zod/v4/core';
import type { XIssue } from '../protocol/exception.js';
import { missingIssue, unknownIssue } from '../protocol/issues.js';
import type { Checked, checkValue } from './check-value.js';

/** Whether a schema needs a value, being neither optional nor defaulted. */
export const isRequired = (schema: $ZodType): boolean => !schema._zod.optin;

/** Checks each argument against its schema. The client and the node both do. */
export async function checkArguments(
  shape: Readonly<Record<string, $ZodType>>,
  given: ReadonlyMap<string, unknown>,
  check: typeof checkValue,
): Promise<Checked<Record<string, unknown>>> {
  const issues: XIssue[][] = [[...given.keys()].filter((name) => !Object.hasOwn(shape, name)).map(unknownIssue)];
  const values: [string, unknown][] = [];
  for (const [name, schema] of Object.entries(shape)) {
    const result = await check(schema, given.get(name), [name]);
    issues.push(result.issues.length > 0 && !given.has(name) ? [missingIssue(name)] : [...result.issues]);
    if (result.value !== undefined) values.push([name, result.value]);
  }
  return { value: Object.fromEntries(values), issues: issues.flat() };
}
