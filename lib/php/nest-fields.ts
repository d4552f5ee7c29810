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

type Branch = Record<string, unknown>;

/** PHP's integer keys have 64 bits. Any other key is text, and has no bearing on where `[]` appends. */
const integerLimit = 2n ** 63n;
const integerPattern = /^(0|-?[1-9]\d{0,18})$/;

/**
 * Nests pairs as PHP fills `$_POST`. A branch whose keys arrive as 0, 1, 2… is an array, and any other is a plain
 * object, as with `json_encode`.
 */
export function nestFields<Leaf>(
  pairs: Iterable<readonly [string, Leaf]>,
  { maxPairs = 10_000, maxDepth = defaultMaxDepth }: FieldLimits = {},
): NestedFields<Leaf> {
  const root: Branch = {};
  const nextIndexes = new Map<Branch, bigint>();

  /** The key under which an object takes `key`, or undefined when `[]` has run out of integers. */
  function claimKey(group: Branch, key: string): string | undefined {
    if (key && !integerPattern.test(key)) return key;
    const next = nextIndexes.get(group);
    const index = key ? BigInt(key) : (next ?? 0n);
    if (index >= integerLimit || index < -integerLimit) return key || undefined;
    if (next === undefined) keepSparse(group);
    if (next === undefined || index >= next) nextIndexes.set(group, index + 1n);
    return `${index}`;
  }

  function insert(path: string[], value: Leaf): void {
    let branch = root;
    let key: string | undefined = path[0] && claimKey(root, path[0]);
    for (let depth = 1; key && depth < path.length; depth++) {
      const childKey = path[depth] as string;
      const existing = Object.hasOwn(branch, key) ? branch[key] : undefined;
      let child = (isBranch(existing) ? existing : []) as Branch;
      if (Array.isArray(child) && childKey && !(/^(0|[1-9]\d*)$/.test(childKey) && +childKey <= child.length)) {
        const { length } = child;
        child = { ...(child as Branch) };
        if (length > 0) claimKey(child, `${length - 1}`);
      }
      if (child !== existing) setOwn(branch, key, child);
      branch = child;
      key = Array.isArray(child) ? childKey || `${child.length}` : claimKey(child, childKey);
    }
    if (key) setOwn(branch, key, value);
  }

  let count = 0;
  for (const [name, value] of pairs) {
    if (++count > maxPairs)
      throw new RangeError(`There are more than ${maxPairs} fields. Send fewer, or raise maxPairs.`);
    insert(parseFieldName(name, maxDepth), value);
  }
  return root as NestedFields<Leaf>;
}

function isBranch(value: unknown): boolean {
  return !!value && (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype);
}

function setOwn(branch: Branch, key: string, value: unknown): void {
  // Assigning to an inherited name would run the `__proto__` setter, or fail where prototypes are frozen.
  if (key in Object.prototype) {
    Object.defineProperty(branch, key, { value, writable: true, enumerable: true, configurable: true });
  } else branch[key] = value;
}

/** V8 reserves 12 kB for an object whose only key is 1000, unless the object has once held a huge index. */
function keepSparse(group: Branch): void {
  group[2 ** 30] = 0;
  delete group[2 ** 30];
}
