import { filterTable } from '../filter-table.js';
import { stringTrim, trimWhiteSpace } from '../text/string-trim.js';

/** StringTrim, which is the only filter of most forms. */
export const trimFilters = /* @__PURE__ */ filterTable({
  StringTrim: {
    make: stringTrim,
    optionNames: ['charlist'],
    lower: (options) => (options.charlist == null ? { make: trimWhiteSpace } : { make: stringTrim, options }),
  },
});
