import { filterTable } from './filter-table.js';
import { digits, stripNewlines } from './text/characters.js';
import { stringToLower, stringToUpper } from './text/letter-case.js';
import { boolean, toFloat, toInt, toNull } from './values/conversions.js';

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
