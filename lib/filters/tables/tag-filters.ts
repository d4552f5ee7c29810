import { filterTable } from '../filter-table.js';
import { stripTags } from '../html/strip-tags.js';

const optionNames = ['allowTags', 'allowAttribs', 'allowComments'];

/** StripTags. */
export const tagFilters = /* @__PURE__ */ filterTable({
  StripTags: { make: stripTags, optionNames, serverSpellings: optionNames },
});
