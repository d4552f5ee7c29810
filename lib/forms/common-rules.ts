import { everydayFilters } from '../filters/everyday-filters.js';
import { trimFilters } from '../filters/tables/trim-filters.js';
import { commonValidators } from '../validators/common-validators.js';
import { commonElements } from './elements/common-elements.js';
import { inputTypes } from './elements/input-types.js';
import type { RuleSet } from './spec/tables.js';

/** What every user of `createForm` gets, and so pays for. */
export const commonRules: RuleSet = {
  validators: commonValidators,
  filters: { ...trimFilters, ...everydayFilters },
  elementTypes: commonElements,
  inputTypes,
};
