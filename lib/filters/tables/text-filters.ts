import { filterTable } from '../filter-table.js';
import { stringPrefix, stringSuffix } from '../text/affixes.js';
import { alnum, alpha } from '../text/characters.js';
import { upperCaseWords } from '../text/upper-case-words.js';

/** The filters of text that forms lack by default. */
export const textFilters = /* @__PURE__ */ filterTable({
  Alnum: { make: alnum, optionNames: ['allowWhiteSpace', 'locale'] },
  Alpha: { make: alpha, optionNames: ['allowWhiteSpace', 'locale'] },
  StringPrefix: { make: stringPrefix, optionNames: ['prefix'] },
  StringSuffix: { make: stringSuffix, optionNames: ['suffix'] },
  UpperCaseWords: { make: upperCaseWords, optionNames: ['encoding'] },
});
