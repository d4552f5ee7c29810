// A form as programs get it: also a Standard Schema, which takes values as React Hook Form and the like hold them.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isGroup } from './check-group.js';
import { childAt, coreKey, type FieldNode, type FormCore, findField } from './field-node.js';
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

/** Validates values as a framework holds them. The result is a promise only if a rule returned one. */
export const validateFrameworkData = (core: FormCore, given: unknown): FormResult | Promise<FormResult> =>
  validateForm(core, given, undefined, { asSent: (data) => fromFrameworkData(core.root, data, core.maxRows) });

const kindAt = ({ root }: FormCore, { path }: Issue): string | undefined => findField(root, path)?.kind;

/** The issues but for a CSRF token's. Nobody can fill one in, and an application may add it only as it sends. */
export const withoutToken = (core: FormCore, issues: Issue[]): Issue[] =>
  issues.filter((issue) => kindAt(core, issue) !== 'csrf');

/** With errors only where no control shows them, a submit would seem to do nothing, so the form gets them too. */
function visibleIssues(core: FormCore, found: Issue[]): Issue[] {
  const issues = withoutToken(core, found);
  if (issues.some((issue) => kindAt(core, issue) !== 'hidden')) return issues;
  return [...issues, ...issues.map((issue) => ({ ...issue, name: '', message: `${issue.name}: ${issue.message}` }))];
}

/** Makes a form that runs a plan. A compiled form with no hidden field calls this itself, and so ships no `amend`. */
export function standardForm(plan: Plan, options?: RunOptions, amend?: typeof visibleIssues): Form<unknown, unknown> {
  const form = plainForm(plan, options);
  const core = form[coreKey];
  const validate = (data: unknown) =>
    when(validateFrameworkData(core, data), (result): StandardSchemaV1.Result<unknown> => {
      const issues = amend?.(core, result.issues) ?? result.issues;
      if (!issues.length) return { value: result.values };
      // React Hook Form submits in spite of an issue whose path is empty.
      return { issues: issues.map((issue) => (issue.name ? issue : { ...issue, path: ['form'] })) };
    });
  return Object.assign(form, { '~standard': { version: 1, vendor: 'xnode-sdk', validate } });
}

/** Makes a form that runs any plan. */
export const formFromPlan = (plan: Plan, options?: RunOptions): Form<unknown, unknown> =>
  standardForm(plan, options, visibleIssues);
