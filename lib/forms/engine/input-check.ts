import { passed, translate } from '../../validators/reporter.js';
import type { Context, Issue } from '../../validators/types.js';
import { type InputPlan, makeChains } from './chains.js';
import type { Chains, Check, Outcome, Site } from './field-node.js';

/** What one type of input does with a value. */
export type Inspection = (raw: unknown, context: Context, chains: Chains) => Outcome | Promise<Outcome>;

/**
 * The check of a field that has one input. It adds what all types of input share to `inspect`.
 * An issue with `keptCode` keeps its message, whatever the input's `error_message`.
 */
export function inputCheck(plan: InputPlan, site: Site, inspect: Inspection, keptCode?: string): Check {
  const { field, translator, failShape, maxRows } = site;
  const { errorMessage, tidy } = plan;
  const chains = makeChains(plan, site);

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
      const outcome = inspect(raw, context, run.adapt ? run.adapt(chains) : chains);
      if ((outcome as Outcome).issues === passed) return outcome;
      return outcome instanceof Promise ? later(raw, outcome, run.sync) : reword(outcome);
    } catch (error) {
      return refuseUnreadable(raw, error);
    }
  };
}
