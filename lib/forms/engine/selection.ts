import { formatFieldName, parseFieldName } from '../../php/field-name.js';
import { isArray } from '../../php/types.js';
import { childAt } from './field-node.js';
import type { FormCore } from './form-core.js';
import { isIndex } from './is-index.js';
import type { Selection } from './plan.js';

function namedPaths(group: unknown): string[][] {
  if (!isArray(group)) return [parseFieldName(`${group}`)];
  return Object.entries(group).flatMap(([key, inner]) => {
    const paths = namedPaths(inner);
    return isIndex(key) ? paths : (paths.length ? paths : [[]]).map((path) => [...parseFieldName(key), ...path]);
  });
}

/** Reads a validation group. `onUnknown` is called with each name that leads to no field. */
export function select(
  { root, naming }: Pick<FormCore, 'root' | 'naming'>,
  group: unknown,
  onUnknown?: (name: string) => void,
): Selection | undefined {
  const paths = namedPaths(group ?? []).map((named) => {
    const keys = naming.toPath(named).map(String);
    const path: string[] = [];
    let node: typeof root | undefined = root;
    for (const key of keys) {
      // Laminas names the fields of a collection's rows without an index.
      if (node?.row?.children?.has(key)) {
        path.push('');
        node = node.row;
      }
      if (node && !node.row && node.field.holds !== 'object') break;
      path.push(key);
      node &&= childAt(node, key);
    }
    if (!node || !keys.length) onUnknown?.(formatFieldName(named));
    return path;
  });
  // To Laminas, an empty group means everything.
  return paths.length ? paths : undefined;
}
