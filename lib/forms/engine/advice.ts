// Advice is what a form would also refuse if its doubtful rules were enforced. So a form with advice has a second,
// stricter form beside it, and a form without pays for none of this.
import type { Recipe } from '../../rules/definition.js';
import { passed } from '../../validators/reporter.js';
import { type Check, coreOf, type FieldSetup, type Outcome } from './field-node.js';
import type { Form, FormResult, Issue, Path } from './form.js';
import { plainForm, type RunOptions } from './plain-form.js';
import { makeFrom, type Plan } from './plan.js';
import { when } from './when.js';

type AnyForm = Form<unknown, unknown>;

const stricterOf = (form: AnyForm): AnyForm | undefined => coreOf(form).stricter;

/** The issues of the stricter form that the form itself doesn't have. */
function beyond(issues: readonly Issue[], stricter: readonly Issue[]): Issue[] {
  const keyOf = ({ name, message }: Issue): string => `${name}\n${message}`;
  const known = new Set(issues.map(keyOf));
  return stricter.filter((issue) => !known.has(keyOf(issue)));
}

function addAdvice<Result extends FormResult<unknown>>(result: Result, stricter: FormResult<unknown>): Result {
  const advice = beyond(result.issues, stricter.issues);
  return advice.length ? { ...result, advice } : result;
}

const noAdvice: Outcome = { value: null, issues: passed };

function giveUp(error: unknown): Outcome {
  console.error('A rule that only gives advice failed, so its field has none.', error);
  return noAdvice;
}

/** A check that can't change a result: it gives no advice if a rule throws, or would make `validate` wait. */
export function asAdvice(recipe: Recipe, setup: FieldSetup): Check {
  const check = makeFrom<Check>(recipe, setup);
  return (raw, context, run) => {
    try {
      const outcome = check(raw, context, { ...run, sync: false });
      if (!(outcome instanceof Promise)) return outcome;
      const settled = outcome.catch(giveUp);
      return run.sync ? noAdvice : settled;
    } catch (error) {
      return giveUp(error);
    }
  };
}

/** Gives a form's results their `advice`. `plan` is that of the stricter form. */
export function withAdvice(plan: Plan, form: AnyForm, options: RunOptions): void {
  const stricter = plainForm(plan, options);
  coreOf(form).stricter = stricter;
  const { validate, validateAsync } = form;
  Object.assign(form, {
    validate: (...given: Parameters<AnyForm['validate']>) => addAdvice(validate(...given), stricter.validate(...given)),
    validateAsync: async (...given: Parameters<AnyForm['validate']>) =>
      addAdvice(...(await Promise.all([validateAsync(...given), stricter.validateAsync(...given)]))),
  });
}

/** Whether any of a form's rules is advice. */
export const hasAdvice = (form: AnyForm): boolean => !!stricterOf(form);

/** One field's advice, as `form.validateField` gives its issues. The result is a promise only if a rule returned one. */
export function adviceFor(form: AnyForm, name: string | Path, data: unknown): Issue[] | Promise<Issue[]> {
  return when(stricterOf(form)?.validateField(name, data) ?? [], (stricter) =>
    stricter.length ? when(form.validateField(name, data), (issues) => beyond(issues, stricter)) : [],
  );
}
