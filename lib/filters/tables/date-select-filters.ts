import { dateSelect, dateTimeSelect, monthSelect } from '../dates/selects.js';
import { filterTable } from '../filter-table.js';

const optionNames = ['nullOnEmpty', 'nullOnAllEmpty'];

/** The filters that join the parts of a date. */
export const dateSelectFilters = /* @__PURE__ */ filterTable({
  DateSelect: { make: dateSelect, optionNames },
  DateTimeSelect: { make: dateTimeSelect, optionNames },
  MonthSelect: { make: monthSelect, optionNames },
});
