import { firstFault } from '../../forms/engine/chains.js';
import { checkValue, type ValuePlan } from '../../forms/engine/check-value.js';
import type { FieldPlan, Plan, RulePlan } from '../../forms/engine/plan.js';

/** Rules that stop at their first fault need no wrapper at the end of a chain, where they can simply break it. */
function withoutLastWrapper(validators: readonly RulePlan[]): readonly RulePlan[] {
  const last = validators.at(-1);
  if (last?.make !== firstFault) return validators;
  const { recipes } = last.options as Parameters<typeof firstFault>[0];
  return [...validators.slice(0, -1), ...recipes.map((recipe) => ({ ...recipe, breakChainOnFailure: true }))];
}

/** The engine gives a rule without options an empty object. */
const withoutEmptyOptions = (rule: RulePlan): RulePlan =>
  Object.values(rule.options ?? {}).some((option) => option !== undefined) ? rule : { ...rule, options: undefined };

function simplifyField(plan: FieldPlan): FieldPlan {
  const inside = { children: plan.children?.map(simplifyField), row: plan.row && simplifyField(plan.row) };
  const given: ValuePlan | undefined = plan.check?.make === checkValue ? plan.check.options : undefined;
  if (!given) return { ...plan, ...inside };
  const options: ValuePlan = {
    ...given,
    whenMissing: given.whenMissing && withoutEmptyOptions(given.whenMissing),
    validators: given.validators && withoutLastWrapper(given.validators).map(withoutEmptyOptions),
  };
  return { ...plan, ...inside, check: { make: checkValue, options } };
}

/** A plan with the same answers, whose module is shorter and imports less. */
export const simplifyPlan = (plan: Plan): Plan => ({ ...plan, root: simplifyField(plan.root) });
