import type { Binding, ShownIssue } from '../../binding.js';
import { pageKey } from '../../core/bind-with.js';
import { type Control, isWithin, unshadowed } from '../../core/controls.js';
import { controlsOf, fieldFor, findField, isBound, type Page, refresh, toPageName } from '../../core/page.js';
import { showResult } from '../../core/show-issues.js';
import { namesWhere, validateForm } from '../../core/validate.js';
import { readSubmission } from '../../core/values.js';

/** What {@link validateStep} found. */
export interface StepResult {
  readonly valid: boolean;
  readonly issues: readonly ShownIssue[];
}

/** An element around some controls, or the names of fields, fieldsets and collections. */
export type Step = Element | string | readonly string[];

/** A step's controls, and the names that it covers whether or not they have a control. */
function readStep(page: Page, step: Step): { controls: Control[]; names: string[] } {
  const all = controlsOf(page);
  if (typeof step !== 'string' && 'nodeType' in step) {
    const container = unshadowed(step);
    const names = [...page.slots].flatMap(([name, slot]) => (name && container.contains(slot) ? name : []));
    return { controls: all.filter((control) => container.contains(control)), names };
  }
  const names = [step].flat().map((name) => toPageName(page, name));
  for (const name of names) {
    if (page.form.field(name) || [...page.fields.keys()].some((each) => isWithin(each, name))) continue;
    throw new TypeError(`validateStep: the form has no field "${name}". For a container, pass the element itself.`);
  }
  const isNamed = (control: Element) => names.some((name) => isWithin(findField(page, control)?.name ?? '', name));
  return { controls: all.filter(isNamed), names };
}

/** `validateStep`, for a part. */
export async function validatePageStep(page: Page, step: Step): Promise<StepResult> {
  if (!isBound(page)) return { valid: false, issues: [] };
  if (page.options.validate === false) return { valid: true, issues: [] };
  refresh(page);
  const { edits } = page;
  const { controls, names } = readStep(page, step);
  const fields = new Set(controls.map((control) => findField(page, control)));
  const result = await validateForm(page, readSubmission(page).data, fields);
  refresh(page);
  // Something was edited while asynchronous rules were at work.
  if (page.edits !== edits || !isBound(page)) return validatePageStep(page, step);

  // A group, such as a collection with too few rows, counts when all of its controls are in the step.
  const covered = new Set(namesWhere(page, (field) => fields.has(field)));
  const own = result.issues.filter((issue) => {
    const name = toPageName(page, issue.name);
    return covered.has(fieldFor(page, issue.name)?.name ?? name) || names.some((each) => isWithin(name, each));
  });
  const issues = showResult(page, own, controls);
  return { valid: !issues[0], issues };
}

/**
 * Validates the controls in one container, or the fields named, as a submit validates all of them. Their errors are
 * displayed and the first is focused. Other fields are left alone.
 *
 * @example
 * ```ts no-run
 * import { type Binding, validateStep } from 'xnode-sdk/dom';
 *
 * declare const binding: Binding;
 * const { valid } = await validateStep(binding, ['name', 'address']);
 * if (valid) location.hash = 'payment';
 * ```
 */
export async function validateStep(binding: Binding, step: Step): Promise<StepResult> {
  const page = (binding as { [pageKey]?: Page } | undefined)?.[pageKey];
  if (!page) throw new TypeError('validateStep needs what bindForm returned as its first argument.');
  if (!step) throw new TypeError('validateStep needs an element or a list of names as its second argument.');
  return validatePageStep(page, step);
}
