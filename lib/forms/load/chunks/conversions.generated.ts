// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { digitsRule as digitsRule2, stripNewlinesRule } from '../../../filters/text/characters.js';
import { stringToLowerRule, stringToUpperRule } from '../../../filters/text/letter-case.js';
import { booleanRule, toFloatRule, toIntRule, toNullRule } from '../../../filters/values/conversions.js';
import { betweenRule } from '../../../validators/comparison/between.js';
import { numberComparisonRule } from '../../../validators/comparison/number-comparison.js';
import { digitsRule } from '../../../validators/text/digits.js';

export const validators = {
  Digits: digitsRule,
  Between: betweenRule,
  NumberComparison: numberComparisonRule,
};

export const filters = {
  Digits: digitsRule2,
  StripNewlines: stripNewlinesRule,
  StringToLower: stringToLowerRule,
  StringToUpper: stringToUpperRule,
  Boolean: booleanRule,
  ToFloat: toFloatRule,
  ToInt: toIntRule,
  Int: toIntRule,
  ToNull: toNullRule,
  Null: toNullRule,
};
