// All that forms.js fetches only when a form needs it, besides the rules. The build gives each export a chunk of
// its name, and lib/tooling/build/browser.ts says which of them also come with other chunks.
export { loadWith } from '../../forms/load/load-with.js';
export { classNames } from '../parts/class-names.js';
export { dateSelects } from '../parts/date-selects.js';
export { dates } from '../parts/dates.js';
export { errorSummary } from '../parts/error-summary.js';
export { keepBrowserDates } from '../parts/existing-page/browser-dates.js';
export { adoptErrors } from '../parts/existing-page/server-errors.js';
export { rows } from '../parts/rows/rows.js';
export { serverCheck } from '../parts/server-check/server-check.js';
export { slowRules } from '../parts/slow-rules.js';
export { steps } from '../parts/steps/steps.js';
export { validateStep } from '../parts/steps/validate-step.js';
export { wrappedNames } from '../parts/wrapped-names.js';
