import type { $ZodType } from 'zod/v4/core';
import { fromBase64 } from '../bytes/base64.js';
import { restoreType } from '../protocol/decode-value.js';
import { isStruct } from '../protocol/encode-value.js';
import type { XType } from '../protocol/types.js';
import { isFile, optionsFor, partsOf, schemaAt, schemaType, tryOn, wrappedBy } from './schemas.js';

/**
 * Inside JSON, dates and bytes are strings, a small bigint is a number, a file is a struct, and PHP's empty object is
 * a list. This gives them the types that a schema asks for.
 * A value with nothing to convert comes back itself, and none is changed.
 */
export function restoreTypes(schema: $ZodType | null | undefined, value: unknown): unknown {
  if (!schema) return value;
  const parts = partsOf(schema);
  const inner = wrappedBy(schema) ?? (parts.in && schemaType(parts.in) !== undefined ? parts.in : undefined);
  if (inner) return restoreTypes(inner, value);
  if (parts.out) {
    // `z.preprocess` may want the string itself, rather than the date or bytes that it could stand for.
    const restored = restoreTypes(parts.out, value);
    return restored === value || accepts(schema, restored) ? restored : value;
  }
  if (isFile(schema)) return (isEncodedFile(value as EncodedFile) && decodeFile(value as EncodedFile)) || value;
  if (parts.left) return restoreTypes(parts.right, restoreTypes(parts.left, value));

  const readings = optionsFor(parts, value)?.map((option) => restoreTypes(option, value));
  if (readings) {
    const converted = readings.filter((reading) => reading !== value);
    // What the union takes as it came stays so: a string that looks like a date may be meant as a string.
    const choices = readings.length > 1 && converted.length > 0 ? [value, ...converted] : [];
    return choices.find((choice) => accepts(schema, choice)) ?? converted[0] ?? value;
  }

  if (Array.isArray(value) && value.length > 0) {
    const items = value.map((item, index) => restoreTypes(schemaAt(parts, index), item));
    return items.some((item, index) => item !== value[index]) ? items : value;
  }
  if (isStruct(value)) {
    const members = Object.keys(value).map((key) => [key, restoreTypes(schemaAt(parts, key), value[key])] as const);
    return members.some(([key, item]) => item !== value[key]) ? Object.fromEntries(members) : value;
  }
  if (parts.type === 'bigint') return Number.isSafeInteger(value) ? BigInt(value as number) : value;
  return typeof value === 'number' ? value : restoreType(schemaType(schema) as XType, value);
}

function accepts(schema: $ZodType, value: unknown): boolean {
  try {
    const result = tryOn(schema, value);
    if (!(result instanceof Promise)) return result.issues.length === 0;
    // Only a value of the right types gets as far as an asynchronous rule, which the real check will wait for.
    result.catch(() => {});
    return true;
  } catch {
    // A preprocessor may throw on a type that it wasn't written for.
    return false;
  }
}

/** A file as it travels. */
export type EncodedFile = Record<'name' | 'type' | 'base64', string>;

export const isEncodedFile = (value: Partial<EncodedFile> | null | undefined): value is EncodedFile =>
  typeof value?.name === 'string' && typeof value.type === 'string' && typeof value.base64 === 'string';

/** Undefined when the content isn't base64. */
export function decodeFile({ name, type, base64 }: EncodedFile): File | undefined {
  const bytes = fromBase64(base64);
  return bytes && new File([bytes], name, { type });
}

/** The data with each file as `{ name, type, base64 }`, ready for JSON. */
export async function encodeFiles(value: unknown, ancestors: readonly unknown[] = []): Promise<unknown> {
  // Data that contains itself is left for the JSON writer to refuse.
  if (ancestors.includes(value)) return value;
  const encodeItem = (item: unknown): Promise<unknown> => encodeFiles(item, [...ancestors, value]);
  if (value instanceof Blob) {
    return {
      name: (value as Partial<File>).name ?? 'blob',
      type: value.type,
      base64: new Uint8Array(await value.arrayBuffer()),
    };
  }
  if (Array.isArray(value)) return Promise.all(value.map(encodeItem));
  if (!isStruct(value)) return value;
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, item]) => [key, await encodeItem(item)])),
  );
}
