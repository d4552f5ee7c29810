import { formatFieldName, parseFieldName } from '../../php/field-name.js';
import { isArray } from '../../php/types.js';
import { childAt, type FieldNode, type Naming } from './field-node.js';
import type { Path } from './form.js';
import { makeFrom, type Plan } from './plan.js';

/** Whether PHP takes a key for a position in a list. */
export const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,14})$/.test(key);

/** A key as a path holds it: a row's index is a number. */
export const toKey = (key: string): string | number => (isIndex(key) ? +key : key);

/** What `data` itself holds under a key, so that `constructor` finds nothing inherited. */
export const ownValue = (data: unknown, key: string | number): unknown =>
  typeof data === 'object' && data && Object.hasOwn(data, key) ? (data as Record<string, unknown>)[key] : undefined;

/** A name as a path, with rows' indexes as numbers. */
export const toPath = (name: string | Path): Path =>
  typeof name === 'string' ? parseFieldName(name).map(toKey) : name;

/** The name of the control at a path. */
export const toName = (prefix: Path, path: Path): string =>
  formatFieldName(prefix.length && path.length ? [...prefix, ...path] : path);

/** The naming of most forms: a control's name is its field's path. */
const plainNaming: Naming = { toPath, unwrap: (data) => ({ data, prefix: [] }) };

/** Joins the parts of a path that together are one field's name, as `shelf` and `id` are in `shelf[id]`. */
function joinBracketed(node: FieldNode | undefined, path: Path): Path {
  if (!node || !path.length) return path;
  const joined = formatFieldName(path);
  // A list's control is named with a further `[]`, which a binding may have left off the field's own name too.
  const key = [joined, `${joined}[]`, joined.replace(/\[\]$/, '')].find((each) => node.children?.has(each));
  const [first = '', ...rest] = path;
  return key ? [key] : [first, ...joinBracketed(childAt(node, first), rest)];
}

/** The naming of a form that has `wrap_elements`, or a field with brackets in its own name. */
export function specialNaming({ wrapper }: { wrapper?: string }, root: FieldNode): Naming {
  const isField = (key: unknown): boolean => !!root.children?.has(`${key}`);
  return {
    toPath(name) {
      const path = toPath(name);
      // A form may share its name with a fieldset, as in `user[user][email]`.
      const isWrapped = wrapper && `${path[0]}` === wrapper && (!isField(wrapper) || isField(path[1]));
      return joinBracketed(root, isWrapped ? path.slice(1) : path);
    },
    unwrap(data, isFromPage) {
      const inner = wrapper && ownValue(data, wrapper);
      const isWrapped = isArray(inner) && (!isField(wrapper) || Object.keys(inner).some(isField));
      if (wrapper && isWrapped) return { data: inner, prefix: [wrapper] };
      // A page whose boxes are all unticked sends nothing, and its controls are wrapped all the same.
      return { data, prefix: wrapper && isFromPage ? [wrapper] : [] };
    },
  };
}

/** The naming that a plan asks for. */
export const namingOf = ({ naming }: Plan, root: FieldNode): Naming =>
  naming ? makeFrom<Naming>(naming, root) : plainNaming;
