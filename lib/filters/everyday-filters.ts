import { digits } from './text/digits.js';
import { stringToLower, stringToUpper } from './text/letter-case.js';
import { stringTrim } from './text/string-trim.js';
import { stripNewlines } from './text/strip-newlines.js';
import { boolean } from './values/boolean.js';
import { toNull } from './values/to-null.js';
import { toFloat, toInt } from './values/to-number.js';

/** The small table that forms carry by default. */
export const everydayFilters = {
  Boolean: boolean,
  Digits: digits,
  Int: toInt,
  Null: toNull,
  StringToLower: stringToLower,
  StringToUpper: stringToUpper,
  StringTrim: stringTrim,
  StripNewlines: stripNewlines,
  ToFloat: toFloat,
  ToInt: toInt,
  ToNull: toNull,
};
