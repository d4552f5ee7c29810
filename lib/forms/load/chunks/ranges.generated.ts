// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { betweenRule } from '../../../validators/comparison/between.js';
import { numberComparisonRule } from '../../../validators/comparison/number-comparison.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Between: betweenRule,
  NumberComparison: numberComparisonRule,
};
