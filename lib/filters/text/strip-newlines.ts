import { textFilter } from '../text-filter.js';
import type { TextFilter } from '../types.js';

/** Removes every carriage return and line feed. */
export function stripNewlines(): TextFilter {
  return textFilter((text) => text.replace(/[\r\n]/g, ''));
}
