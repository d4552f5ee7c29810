import { debugType, isArray, isEmpty } from '../../php/types.js';
import { passed, reporter } from '../../validators/reporter.js';
import { runRules } from '../../validators/run-rules.js';
import type { Issues } from '../../validators/types.js';
import { isBlank, makeValidator } from './chains.js';
import type { ValuePlan } from './check-value.js';
import { filterEach, untilFault } from './each-item.js';
import type { Check, Outcome, Site } from './field-node.js';
import { type Inspection, inputCheck } from './input-check.js';
import type { RulePlan } from './plan.js';
import { when } from './when.js';

/** The options of {@link checkList}. */
export interface ListPlan extends ValuePlan {
  /** Refuses what is no list, in the server's words. */
  readonly whenNoList?: RulePlan | undefined;
}

/** Laminas's ArrayInput: the filters and validators run on each item. */
export function checkList(plan: ListPlan, site: Site): Check {
  const { whenMissing, whenNoList, skipsBlank, fallback, shape } = plan;
  const refuseMissing = whenMissing ? makeValidator(whenMissing, site) : () => passed;
  const fail = reporter({ NotArray: 'Send a list of values.' }, { translator: site.translator });
  const serversIssues = whenNoList && makeValidator(whenNoList, site)(null);
  const refuseNoList = (raw: unknown): Issues =>
    serversIssues?.map(({ code, message }) => ({ code, message: message.replaceAll('%type%', debugType(raw)) })) ??
    fail('NotArray');

  const inspect: Inspection = (raw, context, { filter, steps }) =>
    when(filterEach(raw === undefined ? [] : raw, filter), (value) => {
      function conclude(issues: Issues): Outcome | Promise<Outcome> {
        if (fallback === undefined || !issues.length) return { value, issues };
        return when(filterEach(fallback, filter), (cleaned) => ({ value: cleaned, issues: passed }));
      }
      if (raw === undefined) return conclude(refuseMissing(null));
      // No fallback makes up for a list that came without items.
      if (!isArray(value)) return { value, issues: refuseNoList(raw) };
      if (isEmpty(value)) return { value, issues: refuseMissing(null) };
      if (shape && Object.hasOwn(value, '__proto__')) return conclude(site.failShape('forbiddenKey'));
      const checkItem = (item: unknown) => (skipsBlank && isBlank(item) ? passed : runRules(steps, item, context));
      return when(untilFault(Object.values(value), checkItem), conclude);
    });
  return inputCheck(plan, site, inspect, 'NotArray');
}
