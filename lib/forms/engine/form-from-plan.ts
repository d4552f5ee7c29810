// A form as programs get it: also a Standard Schema, which takes values as React Hook Form and the like hold them.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isGroup } from './check-group.js';
import { childAt, coreOf, type FieldNode, type FormCore, findField } from './field-node.js';
import type { Form, FormResult, Issue } from './form.js';
import { ownValue } from './naming.js';
import { plainForm, type RunOptions } from './plain-form.js';
import type { FromFramework, Plan } from './plan.js';
import { validateForm } from './validate.js';
import { when } from './when.js';

/** A number as a text control holds it. `NaN` is what frameworks make of a blank one. */
export const numberAsText: FromFramework = (value) => {
  if (typeof value !== 'number') return value;
  return Number.isNaN(value) ? '' : `${value}`;
};

/** Data as a framework holds it, with each value as its control would send it. Only what changes is copied. */
function fromFrameworkData(node: FieldNode, data: unknown, maxRows: number): unknown {
  if (node.fromFramework) return node.fromFramework(data, node.field);
  const isTooLong = Array.isArray(data) && data.length > maxRows;
  if (!(node.row ?? node.children) || !isGroup(data) || isTooLong) return data;
  let copy: Record<string, unknown> | undefined;
  for (const key of node.children?.keys() ?? Object.keys(data)) {
    const held = ownValue(data, key);
    const sent = fromFrameworkData(childAt(node, key) as FieldNode, held, maxRows);
    if (Object.is(sent, held) || key === '__proto__') continue;
    copy ??= (Array.isArray(data) ? [...data] : { ...data }) as Record<string, unknown>;
    copy[key] = sent;
  }
  return copy ?? data;
}

const kindAt = ({ root }: FormCore, { path }: Issue): string | undefined => findField(root, path)?.kind;

/** Validates values as a framework holds them. The result is a promise only if a rule returned one. */
export function validateFrameworkData(core: FormCore, given: unknown): FormResult | Promise<FormResult> {
  const asSent = (data: unknown) => fromFrameworkData(core.root, data, core.maxRows);
  return when(validateForm(core, given, undefined, { asSent }), (result) => {
    if (result.valid) return result;
    // Nobody can fill in a CSRF token, and an application may add it only as it sends.
    const issues = result.issues.filter((issue) => kindAt(core, issue) !== 'csrf');
    return { ...result, valid: !issues.length, issues } as FormResult;
  });
}

function toStandardResult(core: FormCore, { valid, values, issues }: FormResult): StandardSchemaV1.Result<unknown> {
  if (valid) return { value: values };
  // With errors only where no control shows them, the submit would seem to do nothing.
  if (issues.every((issue) => kindAt(core, issue) === 'hidden')) {
    issues.push(...issues.map((issue) => ({ ...issue, name: '', message: `${issue.name}: ${issue.message}` })));
  }
  // React Hook Form submits in spite of an issue whose path is empty.
  return { issues: issues.map((issue) => (issue.name ? issue : { ...issue, path: ['form'] })) };
}

/** Makes a form that runs a plan. */
export function formFromPlan(plan: Plan, options?: RunOptions): Form<unknown, unknown> {
  const form = plainForm(plan, options);
  const core = coreOf(form);
  const validate = (data: unknown) =>
    when(validateFrameworkData(core, data), (result) => toStandardResult(core, result));
  return Object.assign(form, { '~standard': { version: 1, vendor: 'xnode-sdk', validate } });
}
