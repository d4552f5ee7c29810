import { filterTable } from '../filter-table.js';
import { pregReplace, translateOptions } from '../patterns/preg-replace.js';
import { replaceTranslated } from '../patterns/replace-translated.js';

/** PregReplace. Its patterns are translated when the spec is read. */
export const patternFilters = /* @__PURE__ */ filterTable({
  PregReplace: {
    make: pregReplace,
    optionNames: ['pattern', 'replacement'],
    lower: (options) => ({ make: replaceTranslated, options: { replacements: translateOptions(options) } }),
  },
});
