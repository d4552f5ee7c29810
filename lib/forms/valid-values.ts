import { isArray } from '../php/types.js';
import type { FormResult, Path, SomeValues } from './engine/form.js';

function without(values: unknown, paths: readonly Path[]): unknown {
  if (!isArray(values)) return values;
  const byKey = new Map<string, Path[]>();
  for (const [first, ...rest] of paths) {
    if (!byKey.has(`${first}`)) byKey.set(`${first}`, []);
    byKey.get(`${first}`)?.push(rest);
  }
  // A copy of a list keeps a hole where a row is left out, so that the others keep their indexes.
  const kept = (Array.isArray(values) ? [...values] : { ...values }) as Record<string, unknown>;
  for (const [key, inner] of byKey) {
    if (inner.some((path) => !path.length)) delete kept[key];
    else if (Object.hasOwn(kept, key)) kept[key] = without(kept[key], inner);
  }
  return kept;
}

/**
 * A result's values without those that have an issue. An issue of the form as a whole leaves none.
 *
 * @example
 * ```ts
 * import { createForm, validValues } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'city' } }, { spec: { name: 'email', type: 'email' } }] });
 * validValues(form.validate({ city: 'Bonn', email: 'ana' })); // => { city: 'Bonn' }
 * ```
 */
export function validValues<Values>({ values, issues }: FormResult<Values>): SomeValues<Values> {
  const paths = issues.map(({ path }) => path);
  return (paths.some((path) => !path.length) ? {} : without(values, paths)) as SomeValues<Values>;
}
