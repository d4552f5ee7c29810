import { parseFieldName } from '../../php/field-name.js';
import type { FieldTree, Page } from './page.js';
import type { PageField } from './page-field.js';
import { readField } from './read-values.js';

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
 * size, a value that a script set is never stale, and `onRead` learns the names that a result depends on.
 */
export function liveData(page: Page, onRead: (name: string) => void, tree = page.tree as FieldTree, name = ''): object {
  // Rows are a real array on submit, so a rule that maps over them must find one here too.
  const isList = !!name && tree.has('0') && tree.has(`${tree.size - 1}`);

  function own(key: string | symbol): unknown {
    if (typeof key !== 'string') return undefined;
    const isLength = isList && key === 'length';
    const node = tree.get(key);
    const childName = name ? `${name}[${key}]` : key;
    if (node instanceof Map) return liveData(page, onRead, node, childName);
    onRead(isLength ? name : childName);
    return isLength ? tree.size : node && readField(page, node);
  }

  return new Proxy(isList ? [] : {}, {
    get: (target, key) => own(key) ?? Reflect.get(target, key),
    has: (target, key) => own(key) !== undefined || key in target,
    ownKeys(target) {
      onRead(name);
      return [...new Set([...tree.keys(), ...Reflect.ownKeys(target)])];
    },
    getOwnPropertyDescriptor(target, key) {
      const value = own(key);
      // An array's length must keep the flags that it has on the target.
      const flags = Reflect.getOwnPropertyDescriptor(target, key) ?? { enumerable: true, configurable: true };
      return value === undefined ? value : { ...flags, value };
    },
  });
}
