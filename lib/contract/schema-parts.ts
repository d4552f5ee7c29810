import type { $ZodType, ParsePayload } from 'zod/v4/core';

/** The members through which zod's definitions hold other schemas. Each kind has only its own. */
export interface SchemaParts {
  readonly type: string;
  readonly innerType?: $ZodType;
  readonly in?: $ZodType;
  readonly out?: $ZodType;
  readonly left?: $ZodType;
  readonly right?: $ZodType;
  readonly options?: readonly $ZodType[];
  readonly discriminator?: string;
  readonly element?: $ZodType;
  readonly items?: readonly $ZodType[];
  readonly rest?: $ZodType | null;
  readonly shape?: Readonly<Record<string, $ZodType>>;
  readonly catchall?: $ZodType;
  readonly keyType?: $ZodType;
  readonly valueType?: $ZodType;
  readonly mode?: string;
  readonly coerce?: boolean;
}

export const partsOf = (schema: $ZodType): SchemaParts => schema._zod.def;

/** What an optional, default, lazy or similar schema wraps. */
export const wrappedBy = (schema: $ZodType): $ZodType | undefined =>
  partsOf(schema).innerType ?? (schema._zod as { innerType?: $ZodType }).innerType;

/** The schema for a list's item at an index, or for an object's member at a name. */
export function schemaAt(parts: SchemaParts, key: number | string): $ZodType | null | undefined {
  if (typeof key === 'number') return parts.element ?? parts.items?.[key] ?? parts.rest;
  return parts.shape && Object.hasOwn(parts.shape, key) ? parts.shape[key] : (parts.catchall ?? parts.valueType);
}

/** The members of a union that zod would try on a value. */
export const optionsFor = ({ options, discriminator }: SchemaParts, value: unknown): $ZodType[] | undefined =>
  options?.filter(({ _zod }) => !discriminator || _zod.propValues?.[discriminator]?.has(Object(value)[discriminator]));

/** Runs a schema only to see whether it passes, which is much cheaper than a parse that words its issues. */
export const tryOn = (schema: $ZodType, value: unknown): ParsePayload | Promise<ParsePayload> =>
  schema._zod.run({ value, issues: [] }, { async: true });
