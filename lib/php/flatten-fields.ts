import { defaultMaxDepth, tooDeep } from './field-name.js';
import type { FieldLimits } from './nest-fields.js';
import { isArray } from './types.js';

/** What a value's `toJSON()` gives, or the value itself if it has none. */
export function toData(value: unknown): unknown {
  const { toJSON } = Object(value);
  return typeof value === 'object' && typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** Whether an object would be written as empty though it may not be: a `Map`, a `FormData`, one with private fields. */
export function hidesItsData(value: object): boolean {
  return !isArray(value) && Object.keys(value).length === 0;
}

/** How values are written as fields. */
export type FlattenOptions = Pick<FieldLimits, 'maxDepth'>;

/**
 * Flattens values to pairs as `http_build_query` does: lists get indexes, booleans become 1 and 0, and null and empty
 * lists give no pair. `toJSON()` is honoured. `toLeaf` may claim an object, such as a file, as one field's value.
 */
export function flattenFields<Leaf = never>(
  values: object,
  { maxDepth = defaultMaxDepth }: FlattenOptions = {},
  toLeaf?: (value: object) => Leaf | undefined,
): [string, string | Leaf][] {
  const pairs: [string, string | Leaf][] = [];

  function addValue(name: string, given: unknown, depth: number): void {
    // An invalid date's toJSON gives null, so it stays as it is, to be refused. So does a Buffer, which isn't a list.
    const isKept = given instanceof Uint8Array || (given instanceof Date && Number.isNaN(+given));
    const value = isKept ? given : toData(given);
    if (value === null || value === undefined) return;
    // A value that contains itself ends here too.
    if (depth > maxDepth) throw tooDeep(name, maxDepth);
    const leaf = typeof value === 'object' ? toLeaf?.(value) : scalarText(value);
    if (leaf !== undefined) pairs.push([name, leaf]);
    else for (const [key, item] of entriesOf(value, `"${name}"`)) addValue(`${name}[${key}]`, item, depth + 1);
  }

  for (const [name, value] of entriesOf(toData(values), 'the values')) addValue(name, value, 0);
  return pairs;
}

function scalarText(value: unknown): string | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  return `${typeof value === 'boolean' ? +value : value}`;
}

function entriesOf(value: unknown, label: string): [string, unknown][] {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Object' && !hidesItsData(value as object)) return Object.entries(value as object);
  if (kind === 'Array' || kind === 'FileList') return Object.entries([...(value as unknown[])]);
  // A Map, a Promise or an object with only private fields has no keys, and would vanish without a word.
  throw new TypeError(
    `Can't write ${label} (${kind}) as fields. Use plain objects, arrays, text, numbers, valid dates or toJSON().`,
  );
}
