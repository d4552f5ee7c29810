import { allFilters } from '../filters/all-filters.js';
import { allValidators } from '../validators/all-validators.js';
import type { Rules } from './make-rules.js';

/** Every filter and validator by its Laminas name, for `createForm(spec, { rules: allRules })`. */
export const allRules: Rules = { validators: allValidators, filters: allFilters };
