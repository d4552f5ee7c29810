// How a Zend_Form element validates, which is not how Laminas's inputs do. Only an export names these types of input.

import type { Filter } from '../../filters/types.js';
import { unknownResult } from '../../filters/zend/everyday.js';
import { castToString } from '../../php/casts.js';
import { equalsLoosely } from '../../php/compare.js';
import { isArray, isEmpty } from '../../php/types.js';
import { isChosenFile } from '../../validators/file/is-file.js';
import { passed, translate } from '../../validators/reporter.js';
import { runRules, type Step } from '../../validators/run-rules.js';
import type { Context, Issues, Verdict } from '../../validators/types.js';
import { serverWords, type Worded } from '../../validators/zend/server-words.js';
import type { InputPlan } from '../engine/chains.js';
import { filterEach, untilFault } from '../engine/check-items.js';
import { inputCheck, type ValueCheck } from '../engine/check-value.js';
import type { Check, FieldSetup, Outcome } from '../engine/field-node.js';
import { when } from '../engine/when.js';
import type { InputType } from '../spec/element-type.js';

interface ElementPlan extends InputPlan {
  /** Whether the element is validated, and yet left out of the values. */
  readonly ignore?: boolean;
}

function elementCheck(plan: ElementPlan, setup: FieldSetup, checkInput: ValueCheck): Check {
  const check = inputCheck(plan, setup, checkInput);
  if (!plan.ignore) return check;
  return (raw, context, run) => {
    const outcome = check(raw, context, run);
    return (outcome as Outcome).issues === passed && !run.only ? undefined : outcome;
  };
}

interface ValuePlan extends ElementPlan {
  /** Whether `''` and `null` meet the validators too. */
  readonly checksBlank?: boolean;
  /** Whether the rules run on each item. A single value is taken as well. */
  readonly isArray?: boolean;
  /** Whether, when nothing of its group is sent, it gets a value from further out, which the page doesn't follow. */
  readonly mayInherit?: boolean;
  /** The checked value, and the one that every other value becomes. */
  readonly checkbox?: readonly [string, string];
  /** Stand for whatever the validators say. */
  readonly errorMessages?: readonly string[];
  /** What joins the copies of such a message, one for each item, or with `joinsValues` the items in one copy. */
  readonly separator?: string;
  readonly joinsValues?: boolean;
}

const filterLeaves = (value: unknown, filter: Filter): unknown =>
  isArray(value) ? filterEach(value, (item) => filterLeaves(item, filter)) : filter(value);

function fillIn(message: string, value: unknown, { separator = '', joinsValues, isArray: isList }: ValuePlan): string {
  if (isList && value === null) return message;
  const items = (isArray(value) ? Object.values(value) : [value]).map(castToString);
  const texts = joinsValues ? [items.join(separator)] : items;
  const copies = new Set(texts.map((text) => message.replaceAll('%value%', () => text)));
  return items.length ? [...copies].join(separator) : message;
}

/** A value that didn't come is `null`, and goes through the filters and validators like any other. */
export function checkZf1Value(plan: ValuePlan, setup: FieldSetup): Check {
  const { checksBlank, checkbox, errorMessages } = plan;

  function validate(value: unknown, context: Context, steps: readonly Step[]): Verdict {
    if (!checksBlank && (value ?? '') === '') return passed;
    if (!plan.isArray || !isArray(value)) return runRules(steps, value, context);
    // A rule's message is about the last item that it refuses.
    const items = Object.values(value).reverse();
    if (!items.length && checksBlank) items.push('');
    return untilFault(steps, (step) => untilFault(items, (item) => step.validator(item, context)));
  }

  function reword(issues: Issues, value: unknown): Issues {
    const [first] = issues;
    if (!first || !errorMessages) return issues;
    return errorMessages.map((message, index) => ({
      code: index ? `${index}` : first.code,
      message: fillIn(translate(setup.translator, message) ?? message, value, plan),
    }));
  }

  return elementCheck(plan, setup, (raw, context, { filter, steps }) => {
    if (plan.mayInherit && isEmpty(context)) return { value: null, issues: passed };
    const sent = raw ?? null;
    const given = checkbox && !equalsLoosely(sent, checkbox[0]) ? checkbox[1] : sent;
    const passIfUnknown = (reason: unknown): Outcome => {
      if (reason !== unknownResult) throw reason;
      return { value: given, issues: passed };
    };
    try {
      const outcome = when(plan.isArray ? filterLeaves(given, filter) : filter(given), (value) =>
        when(validate(value, context, steps), (issues): Outcome => ({ value, issues: reword(issues, value) })),
      );
      return outcome instanceof Promise ? outcome.catch(passIfUnknown) : outcome;
    } catch (reason) {
      return passIfUnknown(reason);
    }
  });
}

interface FilesPlan extends ElementPlan, Worded {
  /** The element's name, by which a message calls a file that is missing. */
  readonly key: string;
  /** Whether each of the element's controls must have a file. */
  readonly needsFile?: boolean;
  readonly count?: Worded & { readonly min?: number; readonly max?: number };
}

/** Counts the files, and then checks each in turn. */
export function checkZf1Files(plan: FilesPlan, setup: FieldSetup): Check {
  const { key, needsFile, count = {} } = plan;
  const { translator } = setup;
  const [failUpload, failCount] = [serverWords({ ...plan, translator }), serverWords({ ...count, translator })];

  function checkCount(files: readonly File[]): Issues {
    const { min = 0, max = Infinity } = count;
    // Files of one name would land in one place, and count as one.
    const { size } = new Set(files.map(({ name }) => name));
    if (size >= min && size <= max) return passed;
    return failCount(size > max ? 'fileCountTooMany' : 'fileCountTooFew', files.at(-1)?.name, { count: size });
  }

  return elementCheck(plan, setup, (raw, _, { steps }) => {
    // ZF1 has no message for a control that is not among the uploads at all.
    if (raw === undefined) return { value: null, issues: passed };
    const isList = typeof raw === 'object' && Symbol.iterator in Object(raw);
    const sent = isList ? [...(raw as unknown[])] : [raw];
    const files = sent.filter(isChosenFile);
    const controls = sent.length ? sent : [null];

    function checkFile(index: number): Verdict {
      const file = controls[index];
      if (!isChosenFile(file)) {
        return needsFile ? failUpload('fileUploadErrorNoFile', isList ? `${key}_${index}_` : key) : passed;
      }
      const context = { files: files.slice(0, files.indexOf(file) + 1) };
      return untilFault(steps, (step) => step.validator(file, context));
    }

    const value = isList && files.length ? files : (files[0] ?? null);
    const miscount = checkCount(files);
    const found = miscount.length ? miscount : untilFault([...controls.keys()], checkFile);
    return when(found, (issues) => ({ value, issues }));
  });
}

export const zf1Input: InputType = { check: checkZf1Value };
export const zf1FileInput: InputType = { check: checkZf1Files };
