// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { localizedToNormalizedRule, normalizedToLocalizedRule } from '../../../filters/locale/localized.js';
import { numberFormatRule, numberParseRule } from '../../../filters/locale/numbers.js';

export { loadWith } from '../load-with.js';

export const filters = {
  NumberFormat: numberFormatRule,
  NumberParse: numberParseRule,
  LocalizedToNormalized: localizedToNormalizedRule,
  NormalizedToLocalized: normalizedToLocalizedRule,
};
