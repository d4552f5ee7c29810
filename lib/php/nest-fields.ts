import { defaultMaxDepth, parseFieldName } from './field-name.js';

/** A field's value, or a list or group of them. */
export type Nested<Leaf> = Leaf | Nested<Leaf>[] | NestedFields<Leaf>;

/** Values by name, nested as their `a[b][]` names say. */
export interface NestedFields<Leaf> {
  [name: string]: Nested<Leaf>;
}

/** How much input is read. Past either limit comes a `RangeError`. */
export interface FieldLimits {
  /** The most name and value pairs. 10,000 by default. */
  maxPairs?: number;
  /** The most pairs of brackets in one name. 64 by default. */
  maxDepth?: number;
}

type Group = Record<string, unknown>;
type Branch = Group | unknown[];

/** For each object that has had an integer key, the one that `[]` takes next. */
type NextIndexes = Map<Branch, bigint>;

/**
 * Nests pairs as PHP fills `$_POST`. A branch whose keys arrive as 0, 1, 2… is an array, and any other is a plain
 * object, as with `json_encode`.
 */
export function nestFields<Leaf>(pairs: Iterable<readonly [string, Leaf]>, limits?: FieldLimits): NestedFields<Leaf> {
  const values: NestedFields<Leaf> = {};
  const add = fieldAdder(values, limits);
  for (const [name, value] of pairs) add(parseFieldName(name, limits?.maxDepth ?? defaultMaxDepth), value);
  return values;
}

/** `nestFields` a pair at a time, for a parser: the function that it returns puts one value at a path in `values`. */
export function fieldAdder<Leaf>(
  values: NestedFields<Leaf>,
  { maxPairs = 10_000 }: FieldLimits = {},
): (path: string[], value: Leaf) => void {
  let nextIndexes: NextIndexes | undefined;
  let count = 0;

  /** The key under which an object takes `key`, or undefined when `[]` has run out of integers. */
  function claimKey(group: Branch, key: string): string | undefined {
    // PHP's integer keys have 64 bits. Any other key is text, and has no bearing on where `[]` appends.
    if (key && (key.charCodeAt(0) > 57 || !/^(0|-?[1-9]\d{0,18})$/.test(key))) return key;
    nextIndexes ??= new Map();
    const next = nextIndexes.get(group);
    const index = key ? BigInt(key) : (next ?? 0n);
    if (index !== BigInt.asIntN(64, index)) return key || undefined;
    if (next === undefined) keepSparse(group as Group);
    if (next === undefined || index >= next) nextIndexes.set(group, index + 1n);
    return `${index}`;
  }

  return (path, value) => {
    if (++count > maxPairs) {
      throw new RangeError(`There are more than ${maxPairs} fields. Send fewer, or raise maxPairs.`);
    }
    let branch: Branch = values;
    let key: string | number | undefined = path[0] && claimKey(values, path[0]);
    for (let depth = 1; key !== undefined && depth < path.length; depth++) {
      const text = path[depth] as string;
      const existing = getOwn(branch, key);
      let child: Branch = isBranch(existing) ? existing : [];
      let index: number | undefined;
      if (Array.isArray(child)) {
        const { length } = child;
        index = listIndex(text, length);
        if (index === undefined) child = length > 0 ? { ...child } : {};
        if (index === undefined && length > 0) claimKey(child, `${length - 1}`);
      }
      if (child !== existing) setOwn(branch, key, child);
      branch = child;
      key = index ?? claimKey(child, text);
    }
    if (key !== undefined) setOwn(branch, key, value);
  };
}

/** Where `key` goes in a list of `length` items, or undefined when the list would be one no longer. */
function listIndex(key: string, length: number): number | undefined {
  if (!key) return length;
  if (key.charCodeAt(0) > 57) return undefined;
  const index = +key >>> 0;
  return index <= length && `${index}` === key ? index : undefined;
}

function isBranch(value: unknown): value is Branch {
  return !!value && (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype);
}

function getOwn(branch: Branch, key: string | number): unknown {
  if (typeof key === 'number') return (branch as unknown[])[key];
  return Object.hasOwn(branch, key) ? (branch as Group)[key] : undefined;
}

function setOwn(branch: Branch, key: string | number, value: unknown): void {
  try {
    if (typeof key === 'number') (branch as unknown[])[key] = value;
    else if (key === '__proto__') define(branch, key, value);
    else (branch as Group)[key] = value;
  } catch {
    // Where prototypes are frozen, an inherited name such as `constructor` can't be assigned.
    define(branch, key, value);
  }
}

function define(branch: Branch, key: string | number, value: unknown): void {
  Object.defineProperty(branch, key, { value, writable: true, enumerable: true, configurable: true });
}

/** V8 reserves 12 kB for an object whose only key is 1000, unless the object has once held a huge index. */
function keepSparse(group: Group): void {
  group[2 ** 30] = 0;
  delete group[2 ** 30];
}
