import { defaultMaxDepth, tooDeep } from './field-name.js';
import type { FieldLimits } from './nest-fields.js';

/** How values are written as fields. */
export type FlattenOptions = Pick<FieldLimits, 'maxDepth'>;

/**
 * Flattens values to pairs as `http_build_query` does: lists get indexes, booleans become 1 and 0, and null and empty
 * lists give no pair. `toLeaf` may claim an object, such as a file, as one field's value.
 */
export function flattenFields<Leaf = never>(
  values: object,
  { maxDepth = defaultMaxDepth }: FlattenOptions = {},
  toLeaf?: (value: object) => Leaf | undefined,
): [string, string | Leaf][] {
  const pairs: [string, string | Leaf][] = [];

  function addValue(name: string, value: unknown, depth: number): void {
    if (value === null || value === undefined) return;
    // A value that contains itself ends here too.
    if (depth > maxDepth) throw tooDeep(name, maxDepth);
    const leaf = typeof value === 'object' ? (toLeaf?.(value) ?? dateText(value)) : scalarText(value);
    if (leaf !== undefined) pairs.push([name, leaf]);
    else for (const [key, item] of entriesOf(value, `"${name}"`)) addValue(`${name}[${key}]`, item, depth + 1);
  }

  for (const [name, value] of entriesOf(values, 'the values')) addValue(name, value, 0);
  return pairs;
}

function scalarText(value: unknown): string | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  return `${typeof value === 'boolean' ? +value : value}`;
}

function dateText(value: object): string | undefined {
  // An invalid date gives null.
  return (value instanceof Date && value.toJSON()) || undefined;
}

function entriesOf(value: unknown, label: string): [string, unknown][] {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Object') return Object.entries(value as object);
  if (kind === 'Array' || kind === 'FileList') return Object.entries([...(value as unknown[])]);
  // A Map or a Promise has no keys of its own, and would vanish without a word.
  throw new TypeError(
    `Can't write ${label} (${kind}) as fields. Use plain objects, arrays, text, numbers or valid dates.`,
  );
}
