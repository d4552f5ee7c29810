// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { alnumRule as alnumRule2, alphaRule as alphaRule2, innerArraysAsTextRule, stringPrefixRule, stringSuffixRule } from '../../../filters/text/characters.js';
import { upperCaseWordsRule } from '../../../filters/text/upper-case-words.js';
import { hexRule } from '../../../validators/text/hex.js';
import { alnumRule, alphaRule } from '../../../validators/text/letters.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Alnum: alnumRule,
  Alpha: alphaRule,
  Hex: hexRule,
};

export const filters = {
  Alnum: alnumRule2,
  Alpha: alphaRule2,
  StringPrefix: stringPrefixRule,
  StringSuffix: stringSuffixRule,
  InnerArraysAsText: innerArraysAsTextRule,
  UpperCaseWords: upperCaseWordsRule,
};
