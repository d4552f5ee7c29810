import type { Filter } from '../filters/types.js';
import { isArray } from '../php/types.js';
import { findValidator } from '../validators/find-validator.js';
import { runRules } from '../validators/run-rules.js';
import { notEmpty } from '../validators/text/not-empty.js';
import type { Issues, Rule, Verdict } from '../validators/types.js';
import { type Judging, makeFilter, makeSteps, type NamedStep } from './make-rules.js';
import type { Input } from './read-input-filter.js';
import { whenAll } from './when.js';

/** An input's filters and validators, ready to run. */
export interface Chains {
  readonly filter: Filter;
  /** Filters each item of a list. */
  readonly filterEach: Filter;
  readonly steps: readonly NamedStep[];
  readonly refuseEmpty: Rule<Issues>;
  /** Whether a blank value passes without meeting the validators. */
  readonly skipsBlank: boolean;
}

/** What an input takes for empty. White space and `false` are left to NotEmpty. */
export const isBlank = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length);

/** Judges the items in turn, up to the first that fails. */
export const untilFault = (items: unknown[], judge: (item: unknown) => Verdict): Verdict =>
  runRules(
    items.map((item) => ({ validator: () => judge(item), breakChainOnFailure: true })),
    null,
  );

/** Makes the rules that an input names. */
export function makeChains(input: Input, name: string, judging: Judging): Chains {
  const filter = makeFilter(input.filters, name, judging);
  const steps = makeSteps(input.validators, name, judging);
  // A spec's own NotEmpty lends its words to a missing value, even if it would let null pass.
  const wording = { ...steps.find(({ key }) => key === 'notempty')?.options, type: null };
  return {
    filter,
    filterEach(list) {
      if (!isArray(list)) return list;
      const pending = Object.values(list).map((item) => filter(item));
      return whenAll(pending, (items) =>
        Array.isArray(list) ? items : Object.fromEntries(Object.keys(list).map((key, index) => [key, items[index]])),
      );
    },
    steps,
    refuseEmpty: findValidator({ notEmpty }, 'notEmpty', wording, { translator: judging.translator }) as Rule<Issues>,
    skipsBlank: (input.allowEmpty || !input.required) && !input.continueIfEmpty,
  };
}
