import type { Field } from '../engine/field.js';
import { readArray, readItems, readText } from '../spec/read-values.js';
import { specError } from '../spec/spec-error.js';
import type { Attributes } from './html.js';

/** Elements that are shown together without their names being nested. */
export interface DisplayGroup {
  readonly label: string | undefined;
  readonly attributes: Attributes;
  readonly keys: readonly string[];
}

/** Reads the `display_groups` option of a form or fieldset. */
export function readDisplayGroups({ name, options, fields }: Field): DisplayGroup[] {
  if (!options.display_groups) return [];
  const free = new Set(fields.flatMap(({ key, kind }) => (kind === 'none' ? [] : key)));
  return readItems(options.display_groups, `${name}.options.display_groups`).map(({ value: item, at }) => {
    const { label, legend, attributes, elements } = readArray(item, at);
    const keys = readItems(elements, `${at}.elements`).map(({ value: key, at: keyAt }) =>
      free.delete(`${key}`) ? `${key}` : specError(keyAt, `"${key}" is no element here, or is in another group.`),
    );
    if (!keys.length) specError(`${at}.elements`, 'expected the names of the elements to group.');
    return {
      label: readText(label ?? legend, `${at}.label`),
      attributes: readArray(attributes, `${at}.attributes`),
      keys,
    };
  });
}
