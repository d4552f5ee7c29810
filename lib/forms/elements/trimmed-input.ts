import { trimWhiteSpace } from '../../filters/text/string-trim.js';
import type { Recipe } from '../../rules/definition.js';
import type { ImpliedInput } from '../spec/element-type.js';

/** The input that most elements imply: required, trimmed, then put through `filters` and `validators`. */
export const trimmedInput = (
  validators: readonly (Recipe | false)[],
  filters: readonly Recipe[] = [],
): ImpliedInput => ({
  required: true,
  filters: [{ make: trimWhiteSpace }, ...filters],
  validators,
});
