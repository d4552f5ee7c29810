import { filterTable } from '../filter-table.js';
import { htmlEntities } from '../html/html-entities.js';

/** HtmlEntities, apart from the others because it brings a table. */
export const htmlEntityFilters = /* @__PURE__ */ filterTable({
  HtmlEntities: {
    make: htmlEntities,
    optionNames: ['quoteStyle', 'doubleQuote', 'encoding', 'charset'],
    serverSpellings: ['quotestyle', 'doublequote', 'encoding', 'charset'],
  },
});
