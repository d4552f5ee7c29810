export { allRules } from './all-rules.js';
export { withAttributeRules } from './attribute-rules.js';
export { createForm, type FormOptions } from './create-form.js';
export { defaultValues } from './default-values.js';
export type { Choice, Field, FieldKind } from './engine/field.js';
export type { Form, FormResult, Issue, ServerOnlyRule, SpecWarning, ValidateOptions } from './engine/form.js';
export { escapeHtml } from './render/html.js';
export { renderControl, renderErrors, renderForm, renderLabel, renderRow } from './render/render-form.js';
export type { Decorators, FieldView, RenderOptions } from './render/view.js';
export { groupIssues, issuesFromMessages, issuesFromReply } from './server-issues.js';
export type { Rules } from './spec/tables.js';
export type {
  ElementEntry,
  ElementKind,
  ElementSpec,
  FilterSpec,
  FormSpec,
  InputFilterSpec,
  InputSpec,
  ValidationGroup,
  ValidatorSpec,
} from './spec.js';
export { toSubmission } from './to-submission.js';
export { toZod } from './to-zod.js';
export { validValues } from './valid-values.js';
export type { FormInput, FormTypeOptions, FormValues } from './values.js';
