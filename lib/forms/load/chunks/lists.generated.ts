// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { explodeRule } from '../../../validators/structure/explode.js';
import { unselectedRule } from '../../elements/choices.js';
import { arrayInput } from '../../elements/rows-and-files.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Explode: explodeRule,
};

export const filters = {
  Unselected: unselectedRule,
};

export const inputTypes = {
  ArrayInput: arrayInput,
};
