import { filterTable } from '../filter-table.js';
import { pregReplace, replaceTranslated, translateOptions } from '../text/preg-replace.js';

/** PregReplace. Its patterns are translated when the spec is read. */
export const patternFilters = /* @__PURE__ */ filterTable({
  PregReplace: {
    make: pregReplace,
    optionNames: ['pattern', 'replacement'],
    lower: (options) => ({ make: replaceTranslated, options: { replacements: translateOptions(options) } }),
  },
});
