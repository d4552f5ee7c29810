import { isArray } from '../../php/types.js';
import { passed, translate } from '../../validators/reporter.js';
import { runRules } from '../../validators/run-rules.js';
import type { Context, Issue, Issues, Verdict } from '../../validators/types.js';
import { type InputPlan, isBlank, makeChains, makeValidator } from './chains.js';
import type { Chains, Check, FieldSetup, Outcome } from './field-node.js';
import { isPending, when } from './when.js';

/** What one type of input does with a value. */
export type ValueCheck = (raw: unknown, context: Context, chains: Chains) => Outcome | Promise<Outcome>;

/**
 * The check of a field that has one input. It adds what all types of input share to `checkInput`.
 * An issue with `keptCode` keeps its message, whatever the input's `error_message`.
 */
export function inputCheck(plan: InputPlan, setup: FieldSetup, checkInput: ValueCheck, keptCode?: string): Check {
  const { field, translator, failShape, maxRows } = setup;
  const { errorMessage, tidy } = plan;
  const chains = makeChains(plan, setup);

  function reword(outcome: Outcome): Outcome {
    const { value, issues } = outcome;
    if (!issues.length) return outcome;
    const { code } = issues[0] as Issue;
    if (!errorMessage || code === keptCode) return { value, issues: tidy?.(issues) ?? issues };
    const message = translate(translator, errorMessage) ?? errorMessage;
    return { value, issues: [{ code, message }] };
  }

  /** A filter that can't read its input, such as Decompress, has found a fault in the data. */
  function refuseUnreadable(raw: unknown, error: unknown): Outcome {
    if ((error as Error | undefined)?.name !== 'FilterError') throw error;
    return { value: raw, issues: failShape('unreadable') };
  }

  function later(raw: unknown, outcome: Promise<Outcome>, mustNotWait?: boolean): Promise<Outcome> {
    if (!mustNotWait) return outcome.then(reword, (error) => refuseUnreadable(raw, error));
    // Nobody will wait for it, and its failure would only bury the error below.
    outcome.catch(() => {});
    throw new TypeError(`The field "${field.name}" has an asynchronous rule. Use validateAsync.`);
  }

  return (raw, context, run) => {
    if (Array.isArray(raw) && raw.length > maxRows) {
      return { value: raw, issues: failShape('tooManyRows', null, { max: maxRows }) };
    }
    try {
      const outcome = checkInput(raw, context, run.adapt ? run.adapt(chains) : chains);
      if ((outcome as Outcome).issues === passed) return outcome;
      return outcome instanceof Promise ? later(raw, outcome, run.sync) : reword(outcome);
    } catch (error) {
      return refuseUnreadable(raw, error);
    }
  };
}

/** The options of {@link checkValue}. */
export interface ValuePlan extends InputPlan {
  /** What the application expects. Without it, whatever Laminas accepts is accepted. */
  readonly shape?: 'text' | 'choices' | 'any' | undefined;
}

const isNested = (value: unknown): value is object => typeof value === 'object' && !!value && !(value instanceof Date);

/** Laminas's Input: filters first, then validators. */
export function checkValue(plan: ValuePlan, setup: FieldSetup): Check {
  const { whenMissing, skipsBlank, fallback, shape } = plan;
  const hasFilters = !!plan.filters?.length;
  const refuseMissing = whenMissing && makeValidator(whenMissing, setup);

  /** Laminas would pass a list that no validator objects to on to the application, as if it were text. */
  function checkShape(raw: object): Issues {
    if (Object.hasOwn(raw, '__proto__')) return setup.failShape('forbiddenKey');
    const isWrong = shape === 'choices' ? !isArray(raw) || Object.values(raw).some(isNested) : shape === 'text';
    return isWrong ? setup.failShape('notScalar') : passed;
  }

  function conclude(raw: unknown, value: unknown, found: Verdict, chains: Chains): Outcome | Promise<Outcome> {
    if (found instanceof Promise) return found.then((issues) => conclude(raw, value, issues, chains));
    const issues = shape && isNested(raw) && !found.length ? checkShape(raw) : found;
    if (fallback === undefined || !issues.length) return { value, issues };
    return when(chains.filter(fallback), (cleaned) => ({ value: cleaned, issues: passed }));
  }

  function afterFilters(raw: unknown, context: Context, chains: Chains, filtered: Promise<unknown>): Promise<Outcome> {
    return filtered.then((value) => checkInput(raw, context, chains, { value }));
  }

  // Every value passes through here. A function that holds a closure is slower on each call, so the waiting is kept apart.
  function checkInput(
    raw: unknown,
    context: Context,
    chains: Chains,
    awaited?: { value: unknown },
  ): ReturnType<ValueCheck> {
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

  return inputCheck(plan, setup, checkInput);
}
