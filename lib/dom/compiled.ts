export { bindWith } from './core/bind-with.js';
export { checkboxes } from './parts/checkboxes.js';
export { dateSelects } from './parts/date-selects.js';
export { dates } from './parts/dates.js';
export { rows } from './parts/rows/rows.js';
export { slowRules } from './parts/slow-rules.js';
export { widgets } from './parts/widgets.js';
export { wrappedNames } from './parts/wrapped-names.js';
