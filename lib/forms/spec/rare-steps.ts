// The steps of planning that few forms need. forms.js fetches them only for an export that does.
import { firstFault } from '../engine/chains.js';
import { breakOnFailure } from '../engine/check-group.js';
import { specialNaming } from '../engine/naming.js';
import type { FieldPlan, RulePlan } from '../engine/plan.js';
import type { RareSteps } from './plan-fields.js';

const hasBracketedName = ({ field, children = [], row }: FieldPlan): boolean =>
  field.key.includes('[') || children.some(hasBracketedName) || (!!row && hasBracketedName(row));

const isExplode = ({ options }: RulePlan): boolean => 'validator' in Object(options);

export const rareSteps: RareSteps = {
  naming: (root, wrapper) =>
    wrapper || hasBracketedName(root) ? { make: specialNaming, options: { wrapper } } : undefined,

  breaks(order, inputs) {
    const breakers = order.filter((key) => Object(inputs.get(key)).breakOnFailure);
    return breakers.length ? { make: breakOnFailure, options: { order, breakers } } : undefined;
  },

  // In Laminas an Explode's messages replace those of an earlier one, so that one runs only if the later one passes.
  joinExplodes(validators) {
    const last = validators.findLast(isExplode);
    const earlier = validators.filter((plan) => isExplode(plan) && plan !== last && !plan.breakChainOnFailure);
    if (!last || !earlier.length) return validators;
    const joined = { ...last, make: firstFault, options: { recipes: [last, ...earlier.reverse()] } };
    return validators.filter((plan) => !earlier.includes(plan)).map((plan) => (plan === last ? joined : plan));
  },
};
