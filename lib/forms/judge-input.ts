import { isArray } from '../php/types.js';
import { createValidator } from '../validators/create-validator.js';
import { isChosenFile, isFile } from '../validators/file/is-file.js';
import { uploadFile } from '../validators/file/upload-file.js';
import { notEmpty } from '../validators/not-empty.js';
import { passed, translate } from '../validators/reporter.js';
import { runRules, type Step } from '../validators/run-rules.js';
import type { Context, Issues, Rule, Verdict } from '../validators/types.js';
import type { Field } from './field.js';
import { makeFilter, makeSteps, type RuleBook } from './make-rules.js';
import { type FailShape, type Judge, type Outcome, when, whenAll } from './outcome.js';
import type { Input } from './read-input-filter.js';

/** What all the fields of one form share. */
export interface Judging extends RuleBook {
  readonly failShape: FailShape;
  readonly maxRows: number;
}

const isBlank = (value: unknown): boolean => value == null || value === '' || (Array.isArray(value) && !value.length);

const isNested = (value: unknown): boolean => typeof value === 'object' && !!value && !(value instanceof Date);

/** Judges the items in turn, up to the first that fails. */
const untilFault = (items: unknown[], judge: (item: unknown) => Verdict): Verdict =>
  runRules(
    items.map((item) => ({ validator: () => judge(item), breakChainOnFailure: true })),
    null,
  );

/** Makes the judge of one value: Laminas's Input, ArrayInput or FileInput. */
export function inputJudge(input: Input, name: string, holds: Field['holds'], judging: Judging): Judge {
  const { type, required, allowEmpty, continueIfEmpty, errorMessage, fallback } = input;
  const { translator, failShape, maxRows } = judging;
  const filter = makeFilter(input.filters, name, judging);
  const named = makeSteps(input.validators, name, judging);
  const ownNotEmpty = named.find(({ key }) => key === 'notempty');
  // A spec's own NotEmpty lends its words to a missing value, even if it would let null pass.
  const refuseEmpty = createValidator(
    { notEmpty },
    'notEmpty',
    { ...ownNotEmpty?.options, type: null },
    { translator },
  ) as Rule<Issues>;
  const steps: Step[] =
    allowEmpty || continueIfEmpty || ownNotEmpty
      ? named
      : [{ validator: refuseEmpty, breakChainOnFailure: true }, ...named];
  const skipsBlank = (allowEmpty || !required) && !continueIfEmpty;
  const wantsText = holds === 'string' && !named.some(({ key }) => /^(isarray|iscountable|explode)$/.test(`${key}`));

  const check = (value: unknown, context: Context): Verdict =>
    skipsBlank && isBlank(value) ? passed : runRules(steps, value, context);

  const filterEach = (list: unknown): unknown =>
    isArray(list)
      ? whenAll(
          Object.values(list).map((item) => filter(item)),
          (items) =>
            Array.isArray(list)
              ? items
              : Object.fromEntries(Object.keys(list).map((key, index) => [key, items[index]])),
        )
      : list;
  const clean = type === 'arrayinput' ? (raw: unknown) => filterEach(raw ?? []) : (raw: unknown) => filter(raw ?? null);

  function checkList(list: unknown, context: Context): Verdict {
    if (!isArray(list)) return failShape('notArray');
    const items = Object.values(list);
    return required && !items.length ? refuseEmpty(null) : untilFault(items, (item) => check(item, context));
  }

  function conclude(value: unknown, issues: Issues): Outcome | Promise<Outcome> {
    const [first] = issues;
    if (first && fallback !== undefined && type !== 'fileinput') {
      return when(clean(fallback), (cleaned) => ({ value: cleaned, issues: passed }));
    }
    if (!first || errorMessage === undefined) return { value, issues };
    return { value, issues: [{ code: first.code, message: translate(translator, errorMessage) ?? errorMessage }] };
  }

  /** Laminas would pass a list that no validator objects to on to the application, as if it were text. */
  function checkShape(raw: unknown): Issues {
    if (!isNested(raw)) return passed;
    if (Object.hasOwn(raw as object, '__proto__')) return failShape('forbiddenKey');
    const isListOfText = type !== 'input' || holds !== 'list' || (isArray(raw) && !Object.values(raw).some(isNested));
    return wantsText || !isListOfText ? failShape('notScalar') : passed;
  }

  /** Files are validated first, and filtered only if they pass. */
  function judgeFiles(raw: unknown, context: Context): Outcome | Promise<Outcome> {
    // React Hook Form hands over a FileList.
    const isList = isNested(raw) && Symbol.iterator in (raw as object);
    const sent = (isList ? [...(raw as unknown[])] : [raw]).filter((item) =>
      isFile(item) ? isChosenFile(item) : !isBlank(item),
    );
    const upload = named.find(({ key }) => key === 'fileuploadfile')?.validator ?? uploadFile({ translator });
    if (!sent.length) return when(skipsBlank ? passed : upload(null), (issues) => conclude(null, issues));
    const isMany = holds === 'files' || (holds === 'any' && isList);
    if (!isMany && sent.length > 1) return conclude(raw, failShape('notScalar'));
    const value = isMany ? sent : sent[0];
    const fileSteps = [{ validator: upload, breakChainOnFailure: true }, ...named].map(
      (step: (typeof named)[number]) => ({
        ...step,
        validator: () =>
          /^file(count|filessize)$/.test(`${step.key}`)
            ? step.validator(sent, context)
            : untilFault(sent, (file) => step.validator(file, context)),
      }),
    );
    return when(runRules(fileSteps, null), (issues) =>
      when(issues.length ? value : isMany ? filterEach(value) : filter(value), (cleaned) => conclude(cleaned, issues)),
    );
  }

  function judge(raw: unknown, context: Context): Outcome | Promise<Outcome> {
    if (Array.isArray(raw) && raw.length > maxRows)
      return conclude(raw, failShape('tooManyRows', null, { max: maxRows }));
    if (type === 'fileinput') {
      return raw === undefined ? conclude(null, required ? refuseEmpty(null) : passed) : judgeFiles(raw, context);
    }
    return when(clean(raw), (value) => {
      // Laminas passes over an optional field that didn't come, without a look at its fallback.
      if (raw === undefined) return conclude(value, required ? refuseEmpty(null) : passed);
      const verdict = type === 'input' ? check(value, context) : checkList(value, context);
      return when(verdict, (issues) => conclude(value, issues.length ? issues : checkShape(raw)));
    });
  }

  return (raw, context, { sync }) => {
    const outcome = judge(raw, context);
    if (!(outcome instanceof Promise)) return outcome;
    if (!sync) {
      // A filter that can't read its input, such as Decompress, has found a fault in the data.
      return outcome.catch((error) => {
        if (error?.name !== 'FilterError') throw error;
        return { value: raw, issues: failShape('unreadable') };
      });
    }
    // Nobody will wait for it, and its failure would only bury the error below.
    outcome.catch(() => {});
    throw new TypeError(`The field "${name}" has an asynchronous rule. Use validateAsync.`);
  };
}
