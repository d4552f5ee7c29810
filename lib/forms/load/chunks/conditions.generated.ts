// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { requiredIfRule, whenRule } from '../../../validators/conditions/when.js';

export { loadWith } from '../load-with.js';

export const validators = {
  When: whenRule,
  'Xnode\\Laminas\\Validator\\When': whenRule,
  RequiredIf: requiredIfRule,
  'Xnode\\Laminas\\Validator\\RequiredIf': requiredIfRule,
};
