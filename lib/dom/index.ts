export { bindForm } from './bind-form.js';
export type { Binding, BindOptions, ShownIssue, Submission, Verdict } from './binding.js';
export { readSpec } from './read-spec.js';
