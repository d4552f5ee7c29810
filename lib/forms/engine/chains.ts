import type { Filter } from '../../filters/types.js';
import { isArray, isEmpty } from '../../php/types.js';
import type { Recipe } from '../../rules/definition.js';
import type { Issues, Rule } from '../../validators/types.js';
import type { Chains, Setting } from './field-node.js';
import type { RulePlan } from './plan.js';
import { when } from './when.js';

/** What a plan says of the one input that checks a field's value. */
export interface InputPlan {
  readonly filters?: readonly RulePlan[] | undefined;
  readonly validators?: readonly RulePlan[] | undefined;
  /** Refuses a field that didn't come. Absent when the field is optional. */
  readonly whenMissing?: RulePlan | undefined;
  /** Whether a blank value passes without meeting the validators. */
  readonly skipsBlank?: boolean | undefined;
  /** `undefined` for none. `null` is a fallback like any other. */
  readonly fallback?: unknown;
  readonly errorMessage?: string | undefined;
  /** Gives the issues to report, out of those that the rules found. */
  readonly tidy?: ((issues: Issues) => Issues) | undefined;
}

type RuleSetting = Partial<Pick<Setting, 'translator' | 'rules'>>;

/** What an input takes for empty. White space and `false` are left to NotEmpty. */
export const isBlank = (value: unknown): boolean => value == null || value === '' || (isArray(value) && isEmpty(value));

/** Makes the validator of a recipe. One that stands inside another takes that one's translator. */
export function makeValidator({ make, options }: Recipe, { translator, rules }: RuleSetting): Rule<Issues> {
  const own: RuleSetting = translator ? { translator, ...options } : { ...options };
  const setting = { translator: own.translator ?? translator, rules };
  const maker = { ...setting, make: (inner: Recipe) => makeValidator(inner, setting) };
  return make(own as never, maker as never) as Rule<Issues>;
}

/** Makes the filter of a recipe. */
export function makeFilter({ make, options = {} }: Recipe, { translator, rules }: RuleSetting): Filter {
  const maker = { translator, rules, make: (inner: Recipe) => makeFilter(inner, { translator, rules }) };
  return make(options as never, maker as never) as Filter;
}

const unchanged: Filter = (value) => value;

/** Makes the filters and validators of an input. */
export function makeChains({ filters = [], validators = [] }: InputPlan, site: Setting): Chains {
  const links = filters.map((plan) => makeFilter(plan, site));
  return {
    filter: links.length ? links.reduce((first, next) => (value) => when(first(value), next)) : unchanged,
    // Written out in full, so that every step has one shape and the loop over them stays fast.
    steps: validators.map((plan) => ({
      validator: makeValidator(plan, site),
      breakChainOnFailure: !!plan.breakChainOnFailure,
      isSlow: plan.isSlow,
      takesAllFiles: plan.takesAllFiles,
    })),
  };
}
