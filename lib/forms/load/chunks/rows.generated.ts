// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { collection, collectionInput } from '../../elements/rows-and-files.js';

export { loadWith } from '../load-with.js';

export const elementTypes = {
  Collection: collection,
};

export const inputTypes = {
  Collection: collectionInput,
  CollectionInputFilter: collectionInput,
};
