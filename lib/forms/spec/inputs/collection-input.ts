import { checkRows } from '../../engine/check-rows.js';
import type { InputType } from '../element-type.js';

/** The rows of a collection, with or without a CollectionInputFilter. */
export const collectionInput: InputType = { check: checkRows };
