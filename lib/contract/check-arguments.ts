import type { $ZodType } from 'zod/v4/core';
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
  const results = await Promise.all(
    Object.entries(shape).map(async ([name, schema]) => {
      const { value, issues } = await check(schema, given.get(name), [name]);
      return { name, value, issues: issues.length > 0 && !given.has(name) ? [missingIssue(name)] : issues };
    }),
  );
  const unknown = [...given.keys()].filter((name) => !Object.hasOwn(shape, name)).map(unknownIssue);
  return {
    value: Object.fromEntries(
      results.filter(({ value }) => value !== undefined).map(({ name, value }) => [name, value]),
    ),
    issues: [...unknown, ...results.flatMap(({ issues }) => issues)],
  };
}
