import { parseFieldName } from '../php/field-name.js';
import type { PageField } from './page-field.js';
import { readField } from './read-values.js';

/** Fields, nested by their names. */
export type FieldTree = Map<string, FieldTree | PageField>;

/** Nests fields by their names. */
export function toFieldTree(fields: Iterable<PageField>): FieldTree {
  const tree: FieldTree = new Map();
  for (const field of fields) {
    const path = parseFieldName(field.name);
    const last = path.pop() ?? '';
    let branch = tree;
    for (const key of path) {
      if (!(branch.get(key) instanceof Map)) branch.set(key, new Map());
      branch = branch.get(key) as FieldTree;
    }
    branch.set(last, field);
  }
  return tree;
}

/**
 * The form's data, read from the page only when a rule asks for it. So a keystroke costs the same in a form of any
 * size, a value that a script set is never stale, and `onRead` learns the names that a verdict depends on.
 */
export function liveData(tree: FieldTree, onRead: (name: string) => void, name = ''): Record<string, unknown> {
  function get(_: object, key: string | symbol): unknown {
    if (typeof key !== 'string') return undefined;
    const node = tree.get(key);
    const childName = name ? `${name}[${key}]` : key;
    if (node instanceof Map) return liveData(node, onRead, childName);
    onRead(childName);
    return node && readField(node);
  }

  return new Proxy(Object.create(null), {
    get,
    has: (target, key) => get(target, key) !== undefined,
    ownKeys() {
      onRead(name);
      return [...tree.keys()];
    },
    getOwnPropertyDescriptor(target, key) {
      const value = get(target, key);
      return value === undefined ? value : { value, enumerable: true, configurable: true };
    },
  });
}
