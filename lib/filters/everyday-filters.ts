import { filterTable } from './filter-table.js';
import { digits } from './text/digits.js';
import { stringToLower, stringToUpper } from './text/letter-case.js';
import { stringTrim, trimWhiteSpace } from './text/string-trim.js';
import { stripNewlines } from './text/strip-newlines.js';
import { boolean } from './values/boolean.js';
import { toNull } from './values/to-null.js';
import { toFloat, toInt } from './values/to-number.js';

const booleanOptions = ['type', 'casting', 'translations'];
const nullFilter = { make: toNull, optionNames: ['type'], serverSpellings: ['type'] };

/** The small table that forms carry by default. */
export const everydayFilters = /* @__PURE__ */ filterTable({
  Boolean: { make: boolean, optionNames: booleanOptions, serverSpellings: booleanOptions },
  Digits: { make: digits },
  Int: { make: toInt },
  Null: nullFilter,
  StringToLower: { make: stringToLower, optionNames: ['encoding'] },
  StringToUpper: { make: stringToUpper, optionNames: ['encoding'] },
  StringTrim: {
    make: stringTrim,
    optionNames: ['charlist'],
    lower: (options) => (options.charlist == null ? { make: trimWhiteSpace } : { make: stringTrim, options }),
  },
  StripNewlines: { make: stripNewlines },
  ToFloat: { make: toFloat },
  ToInt: { make: toInt },
  ToNull: nullFilter,
});
