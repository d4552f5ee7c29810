import { invalidOption } from '../../options/checks.js';
import { isScalar } from '../../php/types.js';

/** The messages for a value on the wrong side of a bound. They suit dates and text as well as numbers. */
export const tooLow = 'Enter a value above %min%.';
export const tooLowInclusive = 'Enter %min% or above.';
export const tooHigh = 'Enter a value below %max%.';
export const tooHighInclusive = 'Enter %max% or below.';
export const notNumber = 'Enter a number.';

/** A bound that is compared as PHP compares: a number, or text such as an ISO date. */
export function boundOption(rule: string, option: string, value: unknown): unknown {
  return isScalar(value) && !Number.isNaN(value) ? value : invalidOption(rule, option, 'a number or a string');
}
