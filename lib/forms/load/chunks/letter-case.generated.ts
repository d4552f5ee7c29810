// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { stripNewlinesRule } from '../../../filters/text/characters.js';
import { stringToLowerRule, stringToUpperRule } from '../../../filters/text/letter-case.js';

export { loadWith } from '../load-with.js';

export const filters = {
  StripNewlines: stripNewlinesRule,
  StringToLower: stringToLowerRule,
  StringToUpper: stringToUpperRule,
};
