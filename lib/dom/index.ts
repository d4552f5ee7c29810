export { bindForm } from './bind-form.js';
export type { Binding, BindOptions, BindPart, ShownIssue, Submission, Verdict } from './binding.js';
export { readSpec } from './markup/read-spec.js';
