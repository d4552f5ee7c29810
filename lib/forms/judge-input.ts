import { isArray, isEmpty } from '../php/types.js';
import { passed, translate } from '../validators/reporter.js';
import { runRules } from '../validators/run-rules.js';
import type { Context, Issues, Verdict } from '../validators/types.js';
import { type Chains, isBlank, makeChains, untilFault } from './chains.js';
import type { Field } from './field.js';
import type { Judge, Outcome } from './field-node.js';
import { fileJudge } from './judge-files.js';
import type { Judging } from './make-rules.js';
import type { Input } from './read-input-filter.js';
import { when } from './when.js';

type ValueJudge = (raw: unknown, context: Context) => Outcome | Promise<Outcome>;

const isNested = (value: unknown): boolean => typeof value === 'object' && !!value && !(value instanceof Date);

/** Laminas's Input and ArrayInput: filters first, then validators. */
function valueJudge(input: Input, chains: Chains, holds: Field['holds'], { failShape }: Judging): ValueJudge {
  const { type, required, allowEmpty, continueIfEmpty, fallback } = input;
  const { filter, filterEach, steps, refuseEmpty, skipsBlank } = chains;
  const has = (keys: RegExp): boolean => steps.some(({ key }) => keys.test(`${key}`));
  const allSteps =
    allowEmpty || continueIfEmpty || has(/^notempty$/)
      ? steps
      : [{ validator: refuseEmpty, breakChainOnFailure: true }, ...steps];
  const wantsText = holds === 'string' && !has(/^(isarray|iscountable|explode)$/);
  const isArrayInput = type === 'arrayinput';

  const clean = (raw: unknown): unknown =>
    isArrayInput ? filterEach(raw === undefined ? [] : raw) : filter(raw ?? null);
  const check = (value: unknown, context: Context): Verdict =>
    skipsBlank && isBlank(value) ? passed : runRules(allSteps, value, context);

  /** Laminas would pass a list that no validator objects to on to the application, as if it were text. */
  function checkShape(raw: object): Issues {
    if (Object.hasOwn(raw, '__proto__')) return failShape('forbiddenKey');
    const wantsChoices = holds === 'list' && !isArrayInput;
    return wantsText || (wantsChoices && (!isArray(raw) || Object.values(raw).some(isNested)))
      ? failShape('notScalar')
      : passed;
  }

  function conclude(raw: unknown, value: unknown, found: Issues): Outcome | Promise<Outcome> {
    const issues = found.length || !isNested(raw) ? found : checkShape(raw as object);
    if (!issues.length || fallback === undefined) return { value, issues };
    return when(clean(fallback), (cleaned) => ({ value: cleaned, issues: passed }));
  }

  // Every value passes through these two, so they spell out `when` and make no closure unless they have to wait.
  function judgeFiltered(raw: unknown, value: unknown, context: Context): Outcome | Promise<Outcome> {
    // Laminas passes over an optional field that didn't come, without a look at its fallback.
    if (raw === undefined) return conclude(raw, value, required ? refuseEmpty(null) : passed);
    // No fallback makes up for an ArrayInput that came without items.
    if (isArrayInput && !isArray(value)) return { value, issues: failShape('notArray') };
    if (isArrayInput && required && isEmpty(value)) return { value, issues: refuseEmpty(null) };
    const verdict = isArrayInput
      ? untilFault(Object.values(value as object), (item) => check(item, context))
      : check(value, context);
    return verdict instanceof Promise
      ? verdict.then((issues) => conclude(raw, value, issues))
      : conclude(raw, value, verdict);
  }

  return (raw, context) => {
    const value = clean(raw);
    return value instanceof Promise
      ? value.then((cleaned) => judgeFiltered(raw, cleaned, context))
      : judgeFiltered(raw, value, context);
  };
}

/** Makes the judge of a field that has one input. */
export function inputJudge(input: Input, name: string, holds: Field['holds'], judging: Judging): Judge {
  const { translator, failShape, maxRows } = judging;
  const { type, errorMessage } = input;
  const chains = makeChains(input, name, judging);
  const judge = (type === 'fileinput' ? fileJudge : valueJudge)(input, chains, holds, judging);

  function reword(outcome: Outcome): Outcome {
    if (!errorMessage || !outcome.issues[0]) return outcome;
    const message = translate(translator, errorMessage) ?? errorMessage;
    return { value: outcome.value, issues: [{ code: outcome.issues[0].code, message }] };
  }

  return (raw, context, run) => {
    if (Array.isArray(raw) && raw.length > maxRows) {
      return { value: raw, issues: failShape('tooManyRows', null, { max: maxRows }) };
    }
    const outcome = judge(raw, context);
    if (!(outcome instanceof Promise)) return reword(outcome);
    if (run.sync) {
      // Nobody will wait for it, and its failure would only bury the error below.
      outcome.catch(() => {});
      throw new TypeError(`The field "${name}" has an asynchronous rule. Use validateAsync.`);
    }
    return outcome.then(reword, (error) => {
      // A filter that can't read its input, such as Decompress, has found a fault in the data.
      if (error?.name !== 'FilterError') throw error;
      return { value: raw, issues: failShape('unreadable') };
    });
  };
}
