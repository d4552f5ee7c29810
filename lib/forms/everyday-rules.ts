import { boolean } from '../filters/boolean.js';
import { digits as keepDigits } from '../filters/digits.js';
import { stringToLower, stringToUpper } from '../filters/letter-case.js';
import { stringTrim } from '../filters/string-trim.js';
import { stripNewlines } from '../filters/strip-newlines.js';
import { toNull } from '../filters/to-null.js';
import { toFloat, toInt } from '../filters/to-number.js';
import { between } from '../validators/between.js';
import { digits } from '../validators/digits.js';
import { greaterThan } from '../validators/greater-than.js';
import { identical } from '../validators/identical.js';
import { inArray } from '../validators/in-array.js';
import { lessThan } from '../validators/less-than.js';
import { notEmpty } from '../validators/not-empty.js';
import { numberComparison } from '../validators/number-comparison.js';
import { regex } from '../validators/regex.js';
import { step } from '../validators/step.js';
import { stringLength } from '../validators/string-length.js';
import { uri } from '../validators/uri.js';
import type { Rules } from './make-rules.js';

/** The rules that a spec may name without `allRules`. Every user of `createForm` pays for each of them. */
export const everydayRules: Rules = {
  validators: {
    Between: between,
    Digits: digits,
    GreaterThan: greaterThan,
    Identical: identical,
    InArray: inArray,
    LessThan: lessThan,
    NotEmpty: notEmpty,
    NumberComparison: numberComparison,
    Regex: regex,
    Step: step,
    StringLength: stringLength,
    Uri: uri,
  },
  filters: {
    Boolean: boolean,
    Digits: keepDigits,
    Int: toInt,
    Null: toNull,
    StringToLower: stringToLower,
    StringToUpper: stringToUpper,
    StringTrim: stringTrim,
    StripNewlines: stripNewlines,
    ToFloat: toFloat,
    ToInt: toInt,
    ToNull: toNull,
  },
};
