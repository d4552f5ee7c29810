import { tellingIfExported } from '../exported-option.js';
import { filterTable } from '../filter-table.js';
import {
  wordCamelCaseToDash,
  wordCamelCaseToSeparator,
  wordCamelCaseToUnderscore,
  wordDashToCamelCase,
  wordDashToSeparator,
  wordDashToUnderscore,
  wordSeparatorToCamelCase,
  wordSeparatorToDash,
  wordSeparatorToSeparator,
  wordUnderscoreToCamelCase,
  wordUnderscoreToDash,
  wordUnderscoreToSeparator,
  wordUnderscoreToStudlyCase,
} from '../words/words.js';

const separator = ['separator'];

/** The Word filters. Two of them take no option from a spec on the server, whatever its spelling. */
export const wordFilters = /* @__PURE__ */ filterTable({
  WordCamelCaseToDash: { make: wordCamelCaseToDash },
  WordCamelCaseToSeparator: {
    make: wordCamelCaseToSeparator,
    optionNames: separator,
    serverSpellings: separator,
    lower: /* @__PURE__ */ tellingIfExported(wordCamelCaseToSeparator),
  },
  WordCamelCaseToUnderscore: { make: wordCamelCaseToUnderscore },
  WordDashToCamelCase: { make: wordDashToCamelCase },
  WordDashToSeparator: { make: wordDashToSeparator, optionNames: separator, serverSpellings: separator },
  WordDashToUnderscore: { make: wordDashToUnderscore },
  WordSeparatorToCamelCase: { make: wordSeparatorToCamelCase, optionNames: separator, serverSpellings: separator },
  WordSeparatorToDash: {
    make: wordSeparatorToDash,
    optionNames: ['separator', 'searchSeparator'],
    serverSpellings: [],
  },
  WordSeparatorToSeparator: {
    make: wordSeparatorToSeparator,
    optionNames: ['searchSeparator', 'replacementSeparator'],
    serverSpellings: ['search_separator', 'replacement_separator'],
  },
  WordUnderscoreToCamelCase: { make: wordUnderscoreToCamelCase },
  WordUnderscoreToDash: { make: wordUnderscoreToDash },
  WordUnderscoreToSeparator: {
    make: wordUnderscoreToSeparator,
    optionNames: ['separator', 'replacementSeparator'],
    serverSpellings: [],
  },
  WordUnderscoreToStudlyCase: { make: wordUnderscoreToStudlyCase },
});
