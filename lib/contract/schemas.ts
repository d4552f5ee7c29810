import type { $ZodCheck, $ZodType, $ZodTypes, ParsePayload } from 'zod/v4/core';
import { typeOfValue } from '../protocol/encode-value.js';
import type { XType } from '../protocol/types.js';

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

/** The kinds of schema whose values always have the same XHTTP type. */
const fixedTypes: Readonly<Record<string, XType>> = {
  null: 0,
  undefined: 0,
  void: 0,
  boolean: 1,
  bigint: 2,
  template_literal: 4,
  array: 5,
  tuple: 5,
  object: 6,
  record: 6,
  date: 9,
};

/** The class of a `z.instanceof`. Refining or describing one makes a copy, which knows it only through its parent. */
export const classOf = ({ _zod }: $ZodType): unknown => _zod.bag.Class ?? (_zod.parent && classOf(_zod.parent));

const isBytes = (schema: $ZodType): boolean => classOf(schema) === Uint8Array;

export function isFile(schema: $ZodType): boolean {
  return schema._zod.def.type === 'file' || classOf(schema) === File || classOf(schema) === Blob;
}

/** The XHTTP type of the values that a schema takes, null aside. Undefined when they have none, or several. */
export function schemaType(schema: $ZodType): XType | undefined {
  const { def, values } = (schema as $ZodTypes)._zod;
  const hasFormat = (pattern: RegExp): boolean =>
    [schema, ...(def.checks ?? [])].some(({ _zod }) => pattern.test((_zod.def as { format?: string }).format ?? ''));

  const inner = wrappedBy(schema);
  if (inner) return schemaType(inner);
  switch (def.type) {
    case 'number':
      return hasFormat(/int/) ? 2 : 3;
    case 'string':
      return hasFormat(/^lambda$/) ? 7 : 4;
    case 'enum':
    case 'literal':
      return commonType([...(values ?? [])].map(typeOfValue));
    case 'union':
      // `z.unknown()` beside a type lets any value through, and leaves that type as the declared one.
      return commonType(def.options.filter((option) => partsOf(option).type !== 'unknown').map(schemaType));
    case 'intersection':
      return commonType([def.left, def.right].map(schemaType));
    case 'pipe':
      return schemaType(def.in) ?? schemaType(def.out);
    default:
      if (isFile(schema)) return 6;
      return isBytes(schema) ? 8 : fixedTypes[def.type];
  }
}

function commonType(types: (XType | undefined)[]): XType | undefined {
  const distinct = new Set(types);
  if (distinct.size > 1) distinct.delete(0);
  if (distinct.has(3)) distinct.delete(2);
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

/** A schema and every schema within it. */
export function schemasWithin(schema: $ZodType): $ZodType[] {
  // A set's iterator reaches what is added on the way, and a recursive schema is added only once.
  const found = new Set([schema]);
  for (const each of found) {
    const { checks, shape = {}, ...parts } = each._zod.def as { checks?: unknown; shape?: object };
    const children = [...Object.values(parts), ...Object.values(shape), wrappedBy(each)];
    for (const child of children.flat()) if (isSchema(child)) found.add(child);
  }
  return [...found];
}

/** Whether a check changes the value, as `trim` does. */
export const isOverwrite = ({ _zod }: $ZodCheck<never>): boolean => _zod.def.check === 'overwrite';

/** Whether a schema, or one within it, has such a check. */
export const overwrites = (schema: $ZodType): boolean =>
  schemasWithin(schema).some(({ _zod }) => _zod.def.checks?.some(isOverwrite));

/** Whether a schema, or one within it, is a transform or a codec. */
export const transforms = (schema: $ZodType): boolean =>
  schemasWithin(schema).some(({ _zod }) => _zod.def.type === 'transform' || 'transform' in _zod.def);

export const isSchema = (value: unknown): value is $ZodType => Boolean((value as Partial<$ZodType> | null)?._zod);

/** Whether no JSON could satisfy a schema, as with a Map or an instance of a class. */
export const isBeyondJson = (schema: $ZodType): boolean =>
  /^(map|set|symbol|function|promise|nan)$/.test(schema._zod.def.type) ||
  Boolean(classOf(schema) && !isBytes(schema) && !isFile(schema));

export type NamedSchemas = Readonly<Record<string, $ZodType>>;

/** An action's arguments in zod: a schema for each, or one object schema for them all. */
export type ArgumentRules = NamedSchemas | $ZodType;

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
