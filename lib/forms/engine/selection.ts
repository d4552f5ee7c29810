import { formatFieldName, parseFieldName } from '../../php/field-name.js';
import { isArray } from '../../php/types.js';
import { childAt, type FormCore, type Run } from './field-node.js';
import { isIndex } from './naming.js';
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

const isWhole = (paths?: Selection): boolean | undefined => paths?.some((path) => !path.length);

const under = (paths: Selection | undefined, key: string | number): Selection | undefined =>
  paths?.filter(([first]) => first === `${key}` || first === '').map((path) => path.slice(1));

/** The run for one field of a group, or `undefined` when that field is left out. */
export function narrow(run: Run, key: string | number): Run | undefined {
  if (!run.only && !run.except) return run;
  const only = under(run.only, key);
  const except = under(run.except, key);
  if (only?.length === 0 || isWhole(except)) return undefined;
  return { ...run, only: isWhole(only) ? undefined : only, except };
}
