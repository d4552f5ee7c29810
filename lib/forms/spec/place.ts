import type { Recipe } from '../../php/recipe.js';
import { ownValue } from '../engine/own-value.js';
import type { ElementType, InputType } from './element-type.js';
import type { Reading } from './reading.js';
import { specError } from './spec-error.js';

/** Where a field stands, and how its element's rules meet those of `input_filter` there. */
export interface Place {
  readonly path: readonly string[];
  /** Whether the server takes rules from the element at all. */
  readonly useElement: boolean;
  /** Whether a declared input replaces the element's own, instead of adding to it. */
  readonly preferDeclared: boolean;
  /** Whether the spec asked for the element's rules to be dropped, so that it is no surprise. */
  readonly isDropWanted: boolean;
  /** For a row of a CollectionInputFilter: whether the spec declares that filter, or the row provides it. */
  readonly rowFilter?: 'declared' | 'provided' | undefined;
}

/** The type of an input, which comes with the element or from the tables. */
export function findInputType(key: string, element: ElementType, at: string, { tables, options }: Reading): InputType {
  const isElements = element.kind === (key === 'fileinput' ? 'file' : key);
  const type = (isElements && element.inputType) || (ownValue(tables.inputs, key) as InputType | undefined);
  if (type) return type;
  if (!options.onMissing?.('inputs', key)) specError(at, `the input type "${key}" is not loaded.`);
  return { check: (() => {}) satisfies Recipe['make'] };
}
