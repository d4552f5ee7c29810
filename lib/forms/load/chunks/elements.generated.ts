// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { checkbox, multiCheckbox, radio, select } from '../../elements/choices.js';
import { number, range } from '../../elements/numbers.js';
import { color, email, tel, url } from '../../elements/text-formats.js';

export { loadWith } from '../load-with.js';

export const elementTypes = {
  Email: email,
  Tel: tel,
  Url: url,
  Color: color,
  Number: number,
  Range: range,
  Checkbox: checkbox,
  MultiCheckbox: multiCheckbox,
  Radio: radio,
  Select: select,
};
