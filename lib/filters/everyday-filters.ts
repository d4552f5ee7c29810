import { boolean } from './boolean.js';
import { digits } from './digits.js';
import { stringToLower, stringToUpper } from './letter-case.js';
import { stringTrim } from './string-trim.js';
import { stripNewlines } from './strip-newlines.js';
import { toNull } from './to-null.js';
import { toFloat, toInt } from './to-number.js';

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
