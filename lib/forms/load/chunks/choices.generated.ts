// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { inArrayRule } from '../../../validators/comparison/in-array.js';
import { explodeRule } from '../../../validators/structure/explode.js';
import { checkbox, multiCheckbox, radio, select, unselectedRule } from '../../elements/choices.js';

export const validators = {
  InArray: inArrayRule,
  Explode: explodeRule,
};

export const filters = {
  Unselected: unselectedRule,
};

export const elementTypes = {
  Checkbox: checkbox,
  MultiCheckbox: multiCheckbox,
  Radio: radio,
  Select: select,
};
