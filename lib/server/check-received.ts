import type { $ZodType } from 'zod/v4/core';
import { type Checked, checkValue } from '../contract/check-value.js';
import { restoreTypes } from '../contract/restore-types.js';
import { optionsFor, partsOf, schemaAt, tryOn, wrappedBy } from '../contract/schema-parts.js';
import { isStruct } from '../protocol/encode-value.js';
import type { XIssue } from '../protocol/exception.js';

type Path = XIssue['path'];
type Piece = [schema: $ZodType, value: unknown, path: Path];

/** An argument that holds more values than this is screened before it is checked. */
const mostValuesAtOnce = 2000;
const enoughIssues = 100;

/**
 * Checks an argument that came over the wire. zod keeps every fault that it finds, and a body within the size limit can
 * hold enough of them to exhaust the heap. So a large value is first tried piece by piece, until enough have failed.
 */
export async function checkReceived(schema: $ZodType, received: unknown, path: Path = []): Promise<Checked> {
  const value = restoreTypes(schema, received);
  if (!isLarge(value)) return checkValue(schema, value, path);

  let issues: readonly XIssue[] = [];
  for (const piece of piecesOf(schema, value, path)) {
    const result = tryOn(piece[0], piece[1]);
    if ((result instanceof Promise ? await result : result).issues.length === 0) continue;
    issues = issues.concat((await checkValue(...piece)).issues);
    if (issues.length >= enoughIssues) break;
  }
  // Where there was no telling the pieces, as in a union of two lists, zod can at least stop at the first wrong type.
  return issues.length > 0 ? { value, issues } : checkValue(schema, value, path, { abortEarly: true });
}

function isLarge(root: unknown): boolean {
  const values = [root];
  for (const value of values) {
    const items = Array.isArray(value) ? value : isStruct(value) ? Object.values(value) : [];
    if (values.length + items.length > mostValuesAtOnce) return true;
    values.push(...items);
  }
  return false;
}

/** The small parts of a large value, each with a schema that it must pass for the whole to pass. */
function* piecesOf(schema: $ZodType, value: unknown, path: Path): Generator<Piece> {
  const parts = partsOf(schema);
  // These let a faulty part through.
  if (parts.type === 'catch' || parts.type === 'success' || parts.mode === 'loose') return;
  const options = optionsFor(parts, value)?.filter((option) => mayHold(option, value));
  const inners = [wrappedBy(schema), parts.in, parts.left, parts.right, options?.length === 1 && options[0]];
  for (const inner of inners) if (inner) yield* piecesOf(inner, value, path);
  if (inners.some(Boolean)) return;

  const keyType = parts.keyType && partsOf(parts.keyType).type === 'string' && parts.keyType;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value as object)) {
    if (keyType && typeof key === 'string') yield [keyType, key, [...path, key]];
    const itemSchema = schemaAt(parts, key);
    // A strict object reports all its unknown keys as one fault.
    if (!itemSchema || (itemSchema === parts.catchall && partsOf(itemSchema).type === 'never')) continue;
    const item = (value as Record<PropertyKey, unknown>)[key];
    if (typeof item === 'object' && isLarge(item)) yield* piecesOf(itemSchema, item, [...path, key]);
    else yield [itemSchema, item, [...path, key]];
  }
}

/** False for a member of a union that can't be the one that takes this list or object. */
function mayHold(option: $ZodType, value: unknown): boolean {
  const { type } = partsOf(option);
  return (
    !/^(null|undefined|literal|enum)$/.test(type) &&
    !(Array.isArray(value) ? /^(object|record)$/ : /^(array|tuple)$/).test(type)
  );
}
