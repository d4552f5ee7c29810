import { isChosenFile, isFile } from '../../validators/file/is-file.js';
import { passed } from '../../validators/reporter.js';
import { runRules } from '../../validators/run-rules.js';
import { isBlank, makeValidator } from './chains.js';
import type { ValuePlan } from './check-value.js';
import { filterEach, untilFault } from './each-item.js';
import type { Check, Site } from './field-node.js';
import { inputCheck } from './input-check.js';
import type { RulePlan } from './plan.js';
import { when } from './when.js';

/** The options of {@link checkFiles}. */
export interface FilesPlan extends ValuePlan {
  /** Refuses a control in which no file was chosen. */
  readonly whenNoFile?: RulePlan | undefined;
}

/** Laminas's FileInput: validators first, and filters only for files that pass. It has no fallback. */
export function checkFiles(plan: FilesPlan, site: Site): Check {
  const { whenMissing, whenNoFile, skipsBlank, shape } = plan;
  const { holds } = site.field;
  const refuseMissing = whenMissing && makeValidator(whenMissing, site);
  const refuseNoFile = whenNoFile && !skipsBlank ? makeValidator(whenNoFile, site) : () => passed;

  return inputCheck(plan, site, (raw, context, { filter, steps }) => {
    if (raw === undefined) return { value: null, issues: refuseMissing?.(null) ?? passed };
    // React Hook Form hands over a FileList.
    const isList = typeof raw === 'object' && Symbol.iterator in Object(raw);
    const sent = (isList ? [...(raw as unknown[])] : [raw]).filter((item) =>
      isFile(item) ? isChosenFile(item) : !isBlank(item),
    );
    if (!sent.length) return when(refuseNoFile(null), (issues) => ({ value: null, issues }));
    const isMany = holds === 'files' || (holds === 'any' && isList) || (!shape && sent.length > 1);
    if (!isMany && sent.length > 1) return { value: raw, issues: site.failShape('notScalar') };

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
