import type { $ZodType } from 'zod/v4/core';
import { type Checked, checkValue } from '../contract/check-arguments.js';
import { decodeFile, type EncodedFile, isEncodedFile, restoreTypes } from '../contract/restore-types.js';
import { optionsFor, partsOf, schemaAt, tryOn, wrappedBy } from '../contract/schemas.js';
import type { Form } from '../forms/engine/form.js';
import { isStruct } from '../protocol/encode-value.js';
import { invalidArgument, XException, type XIssue } from '../protocol/exception.js';
import { issueAt } from '../protocol/issues.js';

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

/** A `File` costs far more memory than the few bytes that can describe one. */
const mostFiles = 1000;

function refuseOver(limit: number, things: string): never {
  throw new XException(`The request has more than ${limit} ${things}.`, invalidArgument);
}

/** Refuses values that hold too many encoded files, before any is decoded. */
export function limitFiles(roots: Iterable<unknown>): void {
  const values = [...roots];
  let count = 0;
  for (const value of values) {
    if (!Array.isArray(value) && !isStruct(value)) continue;
    if (isEncodedFile(value as object) && ++count > mostFiles) refuseOver(mostFiles, 'files');
    for (const item of Object.values(value)) if (typeof item === 'object') values.push(item);
  }
}

// A row with an issue for each of its fields costs far more memory than the few bytes that describe it.
const mostGroups = 20_000;

/** Validates a call's arguments as a form's data, and gives the filtered values. */
export async function checkFormArguments(form: Form<unknown>, given: ReadonlyMap<string, unknown>): Promise<Checked> {
  const faults: XIssue[] = [];
  let fileCount = 0;
  let groupCount = 0;

  /** Turns each `{ name, type, base64 }` within into a `File`, unless the form has a fieldset of that shape there. */
  function decodeFiles(parent: object, path: Path): void {
    const members = parent as Record<string | number, unknown>;
    for (const key of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
      const value = members[key];
      if (typeof value !== 'object' || value === null || value instanceof Uint8Array) continue;
      if (++groupCount > mostGroups) refuseOver(mostGroups, 'lists, rows and fieldsets');
      const place = [...path, key];
      if (isEncodedFile(value) && form.field(place)?.holds !== 'object') members[key] = readFile(value, place);
      else decodeFiles(value, place);
    }
  }

  function readFile(encoded: EncodedFile, path: Path): File | undefined {
    if (++fileCount > mostFiles) refuseOver(mostFiles, 'files');
    const file = decodeFile(encoded);
    if (!file) faults.push(issueAt(path, 'invalid', "Expected the file's content as base64."));
    return file;
  }

  const data = Object.fromEntries(given);
  decodeFiles(data, []);
  if (faults.length > 0) return { value: undefined, issues: faults };
  const { values, issues } = await form.validateAsync(data);
  return { value: values, issues };
}
