import type { Recipe } from '../../rules/definition.js';
import { ownValue } from '../engine/naming.js';
import type { ElementType, InputType } from './element-type.js';
import type { Reading } from './reading.js';
import { specError } from './spec-error.js';

/** The type of an input, which comes with the element or from the tables. */
export function findInputType(key: string, element: ElementType, at: string, { tables, options }: Reading): InputType {
  const isElements = element.kind === (key === 'fileinput' ? 'file' : key);
  const type = (isElements && element.inputType) || (ownValue(tables.inputs, key) as InputType | undefined);
  if (type) return type;
  if (!options.onMissing?.('inputs', key)) specError(at, `the input type "${key}" is not loaded.`);
  return { check: (() => {}) satisfies Recipe['make'] };
}
