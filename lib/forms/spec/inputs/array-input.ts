import { checkList } from '../../engine/check-list.js';
import type { InputType } from '../element-type.js';

/** Laminas's ArrayInput. */
export const arrayInput: InputType = { check: checkList };
