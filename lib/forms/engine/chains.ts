import type { Filter } from '../../filters/types.js';
import { isArray, isEmpty } from '../../php/types.js';
import type { Maker, Recipe } from '../../rules/definition.js';
import { runRules } from '../../validators/run-rules.js';
import type { Issue, Issues, Rule } from '../../validators/types.js';
import type { Chains, FormSetup } from './field-node.js';
import { makeFrom, type RulePlan } from './plan.js';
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

type RuleSetup = Partial<Pick<FormSetup, 'translator' | 'rules'>>;

/** What an input takes for empty. White space and `false` are left to NotEmpty. */
export const isBlank = (value: unknown): boolean => value == null || value === '' || (isArray(value) && isEmpty(value));

/** Makes the validator of a recipe. One that stands inside another takes that one's translator. */
export function makeValidator({ make, options }: Recipe, { translator, rules }: RuleSetup): Rule<Issues> {
  const own: RuleSetup = translator ? { translator, ...options } : { ...options };
  const setup = { translator: own.translator ?? translator, rules };
  const maker = { ...setup, make: (inner: Recipe) => makeValidator(inner, setup) };
  return makeFrom({ make, options: own }, maker);
}

/** Makes the filter of a recipe. */
export function makeFilter(recipe: Recipe, { translator, rules }: RuleSetup): Filter {
  const maker = { translator, rules, make: (inner: Recipe) => makeFilter(inner, { translator, rules }) };
  return makeFrom(recipe, maker);
}

const unchanged: Filter = (value) => value;

/** Makes the filters and validators of an input. */
export function makeChains({ filters = [], validators = [] }: InputPlan, setup: FormSetup): Chains {
  const links = filters.map((plan) => makeFilter(plan, setup));
  return {
    filter: links.length ? links.reduce((first, next) => (value) => when(first(value), next)) : unchanged,
    // Written out in full, so that every step has one shape and the loop over them stays fast.
    steps: validators.map((plan) => ({
      validator: makeValidator(plan, setup),
      breakChainOnFailure: !!plan.breakChainOnFailure,
      isSlow: plan.isSlow,
      takesAllFiles: plan.takesAllFiles,
    })),
  };
}

/** Rules that stop at the first fault, as an element's do: "abc" is told to be a number, and not also a larger one. */
export function firstFault({ recipes }: { recipes: readonly Recipe[] }, maker: Maker<Rule>): Rule {
  const steps = recipes.map((recipe) => ({ validator: maker.make(recipe), breakChainOnFailure: true }));
  return (value, context) => runRules(steps, value, context);
}

/** A rule that always gives one issue, whose text is used as it is. */
export const fixedIssue =
  ({ code, message }: Issue): Rule =>
  () => [{ code, message }];

/** Laminas keeps a field's messages by code, so a later rule's replaces an earlier one's. */
export const lastOfEachCode = (issues: Issues): Issues => [
  ...new Map(issues.map((issue) => [issue.code, issue])).values(),
];
