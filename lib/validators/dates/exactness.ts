import { formatDate, oneWaySymbol } from '../../php/dates/format.js';
import type { Exactness } from './date-rule.js';

/** The test behind `strict`. */
export const isWrittenExactly: Exactness = (value, format, moment) =>
  formatDate(format, moment) === value && !oneWaySymbol.test(format);

/** Options with that test added, if they ask for it. */
export function withExactness<Options extends { strict?: unknown }>(options: Options): Options {
  return options.strict ? { ...options, isExact: isWrittenExactly } : options;
}
