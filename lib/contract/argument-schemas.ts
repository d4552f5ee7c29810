import type { $ZodType } from 'zod/v4/core';
import { partsOf, type SchemaParts, wrappedBy } from './schema-parts.js';
import { isSchema } from './schema-type.js';

export type Shape = Readonly<Record<string, $ZodType>>;

/** An action's arguments in zod: a schema for each, or one object schema for them all. */
export type ArgumentRules = Shape | $ZodType;

/** The arguments by name, and the schema for any others. `shape` is undefined when the rules describe no object. */
export function argumentParts(rules: ArgumentRules): Pick<SchemaParts, 'shape' | 'catchall'> {
  if (!isSchema(rules)) return { shape: rules };
  const inner = wrappedBy(rules) ?? partsOf(rules).in;
  return inner ? argumentParts(inner) : partsOf(rules);
}

/** The schema of one argument. Undefined when the action takes none of that name. */
export function argumentSchema(rules: ArgumentRules, name: string): $ZodType | undefined {
  const { shape = {}, catchall } = argumentParts(rules);
  if (Object.hasOwn(shape, name)) return shape[name];
  return catchall && partsOf(catchall).type !== 'never' ? catchall : undefined;
}

/** Whether a schema needs a value, being neither optional nor defaulted. zod 4.1 doesn't mark `z.catch` as optional. */
export const isRequired = (schema: $ZodType): boolean => !schema._zod.optin && partsOf(schema).type !== 'catch';
