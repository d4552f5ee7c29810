import { dateTimeFormatter } from '../dates/date-time-formatter.js';
import { filterTable } from '../filter-table.js';

/** DateTimeFormatter. */
export const dateFilters = /* @__PURE__ */ filterTable({
  DateTimeFormatter: { make: dateTimeFormatter, optionNames: ['format'] },
});
