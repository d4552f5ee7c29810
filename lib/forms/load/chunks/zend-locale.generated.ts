// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { zf1LocalizedToNormalizedRule, zf1NormalizedToLocalizedRule } from '../../../filters/zend/localized.js';
import { zf1DateRule } from '../../../validators/zend/date.js';
import { zf1FloatRule, zf1IntRule } from '../../../validators/zend/numbers.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Zf1Date: zf1DateRule,
  Zf1Int: zf1IntRule,
  Zf1Float: zf1FloatRule,
};

export const filters = {
  Zf1LocalizedToNormalized: zf1LocalizedToNormalizedRule,
  Zf1NormalizedToLocalized: zf1NormalizedToLocalizedRule,
};
