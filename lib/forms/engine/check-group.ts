import { isEmpty } from '../../php/types.js';
import { passed } from '../../validators/reporter.js';
import type { Context } from '../../validators/types.js';
import type { Check, FieldSetup, InnerIssue, Outcome, Run } from './field-node.js';
import { narrow } from './selection.js';
import { whenAll } from './when.js';

type Values = Record<string, unknown>;

/** The keys of the fields whose issues don't count, given a test of whether a field has any. */
export type Breaks = (hasFailed: (key: string) => boolean, run: Run) => readonly string[];

/** The options of {@link checkGroup}. */
export interface GroupPlan {
  /** Whether data of any shape passes, as it does in Laminas, which reads text in a fieldset's place as no data. */
  readonly takesAnyShape?: boolean | undefined;
  /** Present when an input has `break_on_failure`. */
  readonly breaks?: { readonly make: (options: BreakPlan) => Breaks; readonly options: BreakPlan } | undefined;
}

/** Whether `raw` can hold fields by name. An instance of the user's own class can; a file or a date can't. */
export const isGroup = (raw: unknown): raw is Context =>
  Object.prototype.toString.call(raw) === '[object Object]' || Array.isArray(raw);

/** Adds the issues of the field under `key` to those of the fieldset or collection around it. */
export function addIssues(found: InnerIssue[], key: string | number, { issues }: Outcome): void {
  for (const { at = [], code, message } of issues) found.push({ at: [key, ...at], code, message });
}

/** Laminas's InputFilter: the check of a fieldset, or of the form itself. */
export function checkGroup({ takesAnyShape, breaks }: GroupPlan, { children, optional, failShape }: FieldSetup): Check {
  // Nodes differ in shape from kind to kind, and reading them would make the loops below slow.
  const checked = [...(children?.values() ?? [])].filter(({ check }) => check);
  const keys = checked.map(({ field }) => field.key);
  const checks = checked.map(({ check }) => check);
  const findCutOff = breaks?.make(breaks.options);

  function checkShape(raw: unknown, data: Context, found: readonly InnerIssue[]): readonly InnerIssue[] {
    if (takesAnyShape) return found;
    if (Object.hasOwn(data, '__proto__')) return [...found, ...failShape('forbiddenKey')];
    const isMisshapen = raw != null && (raw !== data || (Array.isArray(raw) && raw.length > 0));
    return isMisshapen && !found.length ? failShape('notArray') : found;
  }

  /** Completes `value` with the outcomes of the fields that didn't pass at once, and gives their issues. */
  function gather(value: Values, openKeys: string[], outcomes: Outcome[], run: Run): InnerIssue[] {
    const cutOff = findCutOff?.((key) => !!outcomes[openKeys.indexOf(key)]?.issues.length, run);
    const issues: InnerIssue[] = [];
    openKeys.forEach((key, index) => {
      const outcome = outcomes[index] as Outcome;
      value[key] = outcome.value;
      // A wrong value behind a break has no issue to mark it, so it is left out before anyone takes it for valid.
      if (cutOff?.includes(key)) delete value[key];
      else addIssues(issues, key, outcome);
    });
    return issues;
  }

  return function check(raw, context, run): ReturnType<Check> {
    const data = isGroup(raw) ? raw : {};
    if (optional && isEmpty(raw)) return { value: null, issues: passed };
    if (optional && raw !== data) return { value: null, issues: checkShape(raw, data, passed) };
    const value: Values = {};
    let hasDropped = false;
    const openKeys: string[] = [];
    const pending: (Outcome | Promise<Outcome>)[] = [];
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const inner = narrow(run, key);
      if (!inner) continue;
      const sent = Object.hasOwn(data, key) ? data[key] : undefined;
      if (run.partial && sent === undefined) continue;
      const outcome = (checks[index] as Check)(sent, data, inner);
      if (!outcome) {
        hasDropped ||= !!inner.only;
        continue;
      }
      // A promise has neither of these. Its field gets its place among the values now, and its value later.
      value[key] = (outcome as Outcome).value;
      if ((outcome as Outcome).issues === passed) continue;
      openKeys.push(key);
      pending.push(outcome);
    }
    // A validation group that has lost its only collection is empty, which to Laminas means everything.
    if (hasDropped && !run.except && isEmpty(value)) return check(raw, context, { ...run, only: undefined });
    if (!pending.length) return { value, issues: checkShape(raw, data, passed) };
    return whenAll(pending, (outcomes) => ({
      value,
      issues: checkShape(raw, data, gather(value, openKeys, outcomes, run)),
    }));
  };
}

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
