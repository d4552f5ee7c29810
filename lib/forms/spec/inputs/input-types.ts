import { arrayInput } from './array-input.js';
import { collectionInput } from './collection-input.js';
import { fileInput } from './file-input.js';

/** The types of input besides the plain one. */
export const inputTypes = { arrayinput: arrayInput, collection: collectionInput, fileinput: fileInput };
