// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { pregReplaceRule } from '../../../filters/text/preg-replace.js';
import { regexRule } from '../../../validators/text/regex.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Regex: regexRule,
};

export const filters = {
  PregReplace: pregReplaceRule,
};
