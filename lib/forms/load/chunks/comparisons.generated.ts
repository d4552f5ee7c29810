// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { compareWithFieldRule, compareWithTodayRule } from '../../../validators/conditions/compare.js';

export { loadWith } from '../load-with.js';

export const validators = {
  CompareWithField: compareWithFieldRule,
  'Xnode\\Laminas\\Validator\\CompareWithField': compareWithFieldRule,
  CompareWithToday: compareWithTodayRule,
  'Xnode\\Laminas\\Validator\\CompareWithToday': compareWithTodayRule,
};
