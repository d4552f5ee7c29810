import { arrayInput, collectionInput, fileInput } from './rows-and-files.js';

/** The types of input besides the plain one. */
export const inputTypes = { arrayinput: arrayInput, collection: collectionInput, fileinput: fileInput };
