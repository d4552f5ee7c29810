import { isArray } from '../../php/types.js';
import { passed } from '../../validators/reporter.js';
import { runRules } from '../../validators/run-rules.js';
import type { Context, Issues, Verdict } from '../../validators/types.js';
import { type InputPlan, isBlank, makeValidator } from './chains.js';
import type { Chains, Check, Outcome, Site } from './field-node.js';
import { type Inspection, inputCheck } from './input-check.js';
import { isPending, when } from './when.js';

/** The options of {@link checkValue}. */
export interface ValuePlan extends InputPlan {
  /** What the application expects. Without it, whatever Laminas accepts is accepted. */
  readonly shape?: 'text' | 'choices' | 'any' | undefined;
}

const isNested = (value: unknown): value is object => typeof value === 'object' && !!value && !(value instanceof Date);

/** Laminas's Input: filters first, then validators. */
export function checkValue(plan: ValuePlan, site: Site): Check {
  const { whenMissing, skipsBlank, fallback, shape } = plan;
  const hasFilters = !!plan.filters?.length;
  const refuseMissing = whenMissing && makeValidator(whenMissing, site);

  /** Laminas would pass a list that no validator objects to on to the application, as if it were text. */
  function checkShape(raw: object): Issues {
    if (Object.hasOwn(raw, '__proto__')) return site.failShape('forbiddenKey');
    const isWrong = shape === 'choices' ? !isArray(raw) || Object.values(raw).some(isNested) : shape === 'text';
    return isWrong ? site.failShape('notScalar') : passed;
  }

  function conclude(raw: unknown, value: unknown, found: Verdict, chains: Chains): Outcome | Promise<Outcome> {
    if (found instanceof Promise) return found.then((issues) => conclude(raw, value, issues, chains));
    const issues = shape && isNested(raw) && !found.length ? checkShape(raw) : found;
    if (fallback === undefined || !issues.length) return { value, issues };
    return when(chains.filter(fallback), (cleaned) => ({ value: cleaned, issues: passed }));
  }

  function afterFilters(raw: unknown, context: Context, chains: Chains, filtered: Promise<unknown>): Promise<Outcome> {
    return filtered.then((value) => inspect(raw, context, chains, { value }));
  }

  // Every value passes through here. A function that holds a closure is slower on each call, so the waiting is kept apart.
  function inspect(
    raw: unknown,
    context: Context,
    chains: Chains,
    awaited?: { value: unknown },
  ): ReturnType<Inspection> {
    const given = raw ?? null;
    const value = awaited ? awaited.value : hasFilters ? chains.filter(given) : given;
    if (isPending(value)) return afterFilters(raw, context, chains, value);
    // Laminas passes over an optional field that didn't come, without a look at its fallback.
    if (raw === undefined) return conclude(raw, value, refuseMissing?.(null) ?? passed, chains);
    const found = skipsBlank && isBlank(value) ? passed : runRules(chains.steps, value, context);
    return found === passed && typeof raw !== 'object'
      ? { value, issues: passed }
      : conclude(raw, value, found, chains);
  }

  return inputCheck(plan, site, inspect);
}
