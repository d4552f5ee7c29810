import type { Filter } from '../../filters/types.js';
import { debugType, isArray, isEmpty } from '../../php/types.js';
import { isChosenFile, isFile } from '../../validators/file/is-file.js';
import { passed, reporter } from '../../validators/reporter.js';
import { runRules } from '../../validators/run-rules.js';
import type { Issues, Verdict } from '../../validators/types.js';
import { isBlank, makeValidator } from './chains.js';
import { inputCheck, type ValueCheck, type ValuePlan } from './check-value.js';
import type { Check, FieldSetup, Outcome } from './field-node.js';
import type { RulePlan } from './plan.js';
import { when, whenAll } from './when.js';

/** Validates the items in turn, up to the first that fails. */
export const untilFault = <Item>(items: readonly Item[], validate: (item: Item) => Verdict): Verdict =>
  runRules(
    items.map((item) => ({ validator: () => validate(item), breakChainOnFailure: true })),
    null,
  );

/** Filters each item of a list, and keeps its keys. Anything else stays as it is. */
export function filterEach(list: unknown, filter: Filter): unknown {
  if (!isArray(list)) return list;
  const pending = Object.values(list).map((item) => filter(item));
  return whenAll(pending, (items) =>
    Array.isArray(list) ? items : Object.fromEntries(Object.keys(list).map((key, index) => [key, items[index]])),
  );
}

/** The options of {@link checkList}. */
export interface ListPlan extends ValuePlan {
  /** Refuses what is no list, in the server's words. */
  readonly whenNoList?: RulePlan | undefined;
}

/** Laminas's ArrayInput: the filters and validators run on each item. */
export function checkList(plan: ListPlan, setup: FieldSetup): Check {
  const { whenMissing, whenNoList, skipsBlank, fallback, shape } = plan;
  const refuseMissing = whenMissing ? makeValidator(whenMissing, setup) : () => passed;
  const fail = reporter({ NotArray: 'Send a list of values.' }, { translator: setup.translator });
  const serversIssues = whenNoList && makeValidator(whenNoList, setup)(null);
  const refuseNoList = (raw: unknown): Issues =>
    serversIssues?.map(({ code, message }) => ({ code, message: message.replaceAll('%type%', debugType(raw)) })) ??
    fail('NotArray');

  const checkInput: ValueCheck = (raw, context, { filter, steps }) =>
    when(filterEach(raw === undefined ? [] : raw, filter), (value) => {
      function conclude(issues: Issues): Outcome | Promise<Outcome> {
        if (fallback === undefined || !issues.length) return { value, issues };
        return when(filterEach(fallback, filter), (cleaned) => ({ value: cleaned, issues: passed }));
      }
      if (raw === undefined) return conclude(refuseMissing(null));
      // No fallback makes up for a list that came without items.
      if (!isArray(value)) return { value, issues: refuseNoList(raw) };
      if (isEmpty(value)) return { value, issues: refuseMissing(null) };
      if (shape && Object.hasOwn(value, '__proto__')) return conclude(setup.failShape('forbiddenKey'));
      const checkItem = (item: unknown) => (skipsBlank && isBlank(item) ? passed : runRules(steps, item, context));
      return when(untilFault(Object.values(value), checkItem), conclude);
    });
  return inputCheck(plan, setup, checkInput, 'NotArray');
}

/** The options of {@link checkFiles}. */
export interface FilesPlan extends ValuePlan {
  /** Refuses a control in which no file was chosen. */
  readonly whenNoFile?: RulePlan | undefined;
}

/** Laminas's FileInput: validators first, and filters only for files that pass. It has no fallback. */
export function checkFiles(plan: FilesPlan, setup: FieldSetup): Check {
  const { whenMissing, whenNoFile, skipsBlank, shape } = plan;
  const { holds } = setup.field;
  const refuseMissing = whenMissing && makeValidator(whenMissing, setup);
  const refuseNoFile = whenNoFile && !skipsBlank ? makeValidator(whenNoFile, setup) : () => passed;

  return inputCheck(plan, setup, (raw, context, { filter, steps }) => {
    if (raw === undefined) return { value: null, issues: refuseMissing?.(null) ?? passed };
    // React Hook Form hands over a FileList.
    const isList = typeof raw === 'object' && Symbol.iterator in Object(raw);
    const sent = (isList ? [...(raw as unknown[])] : [raw]).filter((item) =>
      isFile(item) ? isChosenFile(item) : !isBlank(item),
    );
    if (!sent.length) return when(refuseNoFile(null), (issues) => ({ value: null, issues }));
    const isMany = holds === 'files' || (holds === 'any' && isList) || (!shape && sent.length > 1);
    if (!isMany && sent.length > 1) return { value: raw, issues: setup.failShape('notScalar') };

    const forThese = steps.map(({ validator, breakChainOnFailure, takesAllFiles }) => ({
      breakChainOnFailure,
      validator: () =>
        takesAllFiles ? validator(sent, context) : untilFault(sent, (file) => validator(file, context)),
    }));
    return when(runRules(forThese, null), (issues) => {
      const files = issues.length ? sent : filterEach(sent, filter);
      return when(files, (cleaned) => ({ value: isMany ? cleaned : (cleaned as unknown[])[0], issues }));
    });
  });
}
