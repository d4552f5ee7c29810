// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { arrayInput } from '../../elements/rows-and-files.js';

export const inputTypes = {
  ArrayInput: arrayInput,
};
