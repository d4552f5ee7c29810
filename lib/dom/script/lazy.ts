// All that forms.js fetches only when a form needs it, besides the rules. The build gives each export a chunk of
// its name, and lib/tooling/build/browser.ts says which of them also come with other chunks.
export { showAdvice } from '../parts/advice.js';
export { classNames } from '../parts/class-names.js';
export { dateSelects } from '../parts/date-selects.js';
export { dates, keepBrowserDates } from '../parts/dates.js';
export { errorSummary } from '../parts/error-summary.js';
export { filledFields } from '../parts/existing-page/filled-fields.js';
export { htmxRequests } from '../parts/existing-page/htmx.js';
export { adoptErrors } from '../parts/existing-page/server-errors.js';
export { explainRules } from '../parts/explain-rules.js';
export { explodedText } from '../parts/exploded-text.js';
export { listItems } from '../parts/list-items.js';
export { legacyEncoding, phpNames } from '../parts/php-input.js';
export { phpLimits } from '../parts/php-limits.js';
export { rows } from '../parts/rows/rows.js';
export { askServer } from '../parts/server-check/server-check.js';
export { slowRules } from '../parts/slow-rules.js';
export { steps } from '../parts/steps/steps.js';
export { validateStep } from '../parts/steps/validate-step.js';
export { widgets } from '../parts/widgets.js';
export { wrappedNames } from '../parts/wrapped-names.js';
export { fetchAnyForm } from './any-form.js';
export { warnOfMistypedOptions } from './mistyped-options.js';
