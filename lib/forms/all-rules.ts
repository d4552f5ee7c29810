import { allFilters } from '../filters/all-filters.js';
import { allValidators } from '../validators/all-validators.js';
import { allElements } from './elements/all-elements.js';
import { unselected } from './elements/choices.js';
import type { RuleSet, Rules } from './spec/tables.js';

function everyRule(): Rules & Pick<RuleSet, 'elementTypes'> {
  return {
    validators: allValidators,
    filters: { ...allFilters, Unselected: unselected },
    elementTypes: allElements,
  };
}

/**
 * Every filter, validator and element by its Laminas name.
 *
 * @example
 * ```ts
 * import { allRules, createForm } from 'xnode-sdk/forms';
 *
 * const form = createForm({ input_filter: { account: { validators: [{ name: 'Iban' }] } } }, { rules: allRules });
 * form.validate({ account: 'DE89370400440532013000' }).valid; // => true
 * ```
 */
export const allRules: Rules = /* @__PURE__ */ everyRule();
