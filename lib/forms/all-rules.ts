import { allFilters, filterFactories } from '../filters/all-filters.js';
import { allValidators, validatorFactories } from '../validators/all-validators.js';
import { allElements, allInputs, formFilters, formValidators } from './form-rules.generated.js';
import type { RuleSet, Rules } from './spec/tables.js';

function everyRule(): Rules & Pick<RuleSet, 'elementTypes' | 'inputTypes'> {
  return {
    validators: { ...allValidators, ...validatorFactories(formValidators) },
    filters: { ...allFilters, ...filterFactories(formFilters) },
    elementTypes: allElements,
    inputTypes: allInputs,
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
