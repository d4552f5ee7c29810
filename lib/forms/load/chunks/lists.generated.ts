// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { captcha } from '../../elements/plain-inputs.js';
import { arrayInput } from '../../elements/rows-and-files.js';

export const elementTypes = {
  Captcha: captcha,
};

export const inputTypes = {
  ArrayInput: arrayInput,
};
