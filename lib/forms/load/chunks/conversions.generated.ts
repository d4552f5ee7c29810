// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { digitsRule as digitsRule2 } from '../../../filters/text/characters.js';
import { booleanRule, toFloatRule, toIntRule, toNullRule } from '../../../filters/values/conversions.js';
import { digitsRule } from '../../../validators/text/digits.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Digits: digitsRule,
};

export const filters = {
  Digits: digitsRule2,
  Boolean: booleanRule,
  ToFloat: toFloatRule,
  ToInt: toIntRule,
  Int: toIntRule,
  ToNull: toNullRule,
  Null: toNullRule,
};
