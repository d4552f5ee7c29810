import { filterTable } from './filter-table.js';
import { digits } from './text/digits.js';
import { stringToLower, stringToUpper } from './text/letter-case.js';
import { stripNewlines } from './text/strip-newlines.js';
import { boolean } from './values/boolean.js';
import { toNull } from './values/to-null.js';
import { toFloat, toInt } from './values/to-number.js';

const booleanOptions = ['type', 'casting', 'translations'];
const nullFilter = { make: toNull, optionNames: ['type'], serverSpellings: ['type'] };

/** The filters that forms carry by default, besides StringTrim. */
export const everydayFilters = /* @__PURE__ */ filterTable({
  Boolean: { make: boolean, optionNames: booleanOptions, serverSpellings: booleanOptions },
  Digits: { make: digits },
  Int: { make: toInt },
  Null: nullFilter,
  StringToLower: { make: stringToLower, optionNames: ['encoding'] },
  StringToUpper: { make: stringToUpper, optionNames: ['encoding'] },
  StripNewlines: { make: stripNewlines },
  ToFloat: { make: toFloat },
  ToInt: { make: toInt },
  ToNull: nullFilter,
});
