// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { inArrayRule } from '../../../validators/comparison/in-array.js';

export { loadWith } from '../load-with.js';

export const validators = {
  InArray: inArrayRule,
};
