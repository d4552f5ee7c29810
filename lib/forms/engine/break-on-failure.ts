import type { Breaks } from './check-group.js';

/** The options of {@link breakOnFailure}. */
export interface BreakPlan {
  /** A fieldset's keys, in the order in which the server validates them. */
  readonly order: readonly string[];
  /** The keys of the inputs that have `break_on_failure`. */
  readonly breakers: readonly string[];
}

/** Finds the failed fields that the server never reaches. A validation group brings an order of its own. */
export function breakOnFailure({ order, breakers }: BreakPlan): Breaks {
  return (hasFailed, { only }) => {
    const keys = only ? only.flatMap(([key]) => key || order) : order;
    const failed = [...new Set(keys)].filter(hasFailed);
    const last = failed.findIndex((key) => breakers.includes(key));
    return last < 0 ? [] : failed.slice(last + 1);
  };
}
