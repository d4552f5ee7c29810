export { bindForm } from './bind-form.js';
export type { Binding, BindOptions, BindPart, ShownIssue, Submission, Verdict } from './binding.js';
export { readSpec } from './markup/read-spec.js';
export { type ClassNamesOptions, classNames } from './parts/class-names.js';
export { type ErrorSummaryOptions, errorSummary } from './parts/error-summary.js';
export { type ExistingPageOptions, existingPage } from './parts/existing-page/existing-page.js';
export { type ServerCheckOptions, serverCheck } from './parts/server-check/server-check.js';
export { steps } from './parts/steps/steps.js';
export { type StepResult, validateStep } from './parts/steps/validate-step.js';
