import { formatFieldName, parseFieldName } from '../../php/field-name.js';
import type { Path } from './form.js';
import { toKey } from './is-index.js';

/** How the names of a form's controls map to its fields. */
export interface Naming {
  /** The path of the field that a control's name, or its parts, lead to. */
  toPath(name: string | Path): Path;
  /** The fields' data out of what a page sent, and what the names of issues about it start with. */
  unwrap(data: unknown, isFromPage: boolean): { readonly data: unknown; readonly prefix: Path };
}

/** A name as a path, with rows' indexes as numbers. */
export const toPath = (name: string | Path): Path =>
  typeof name === 'string' ? parseFieldName(name).map(toKey) : name;

/** The name of the control at a path. */
export const toName = (prefix: Path, path: Path): string =>
  formatFieldName(prefix.length && path.length ? [...prefix, ...path] : path);

/** The naming of most forms: a control's name is its field's path. */
export const plainNaming: Naming = { toPath, unwrap: (data) => ({ data, prefix: [] }) };
