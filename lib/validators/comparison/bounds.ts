import { booleanOption, invalidOption, numberOption } from '../../options/checks.js';
import { compareLoosely } from '../../php/compare.js';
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

/** The messages for the codes that {@link rangeCheck} gives. */
export const rangeMessages = {
  notGreater: tooLow,
  notGreaterInclusive: tooLowInclusive,
  notLess: tooHigh,
  notLessInclusive: tooHighInclusive,
};

/** Whether each end of a range belongs to it. */
export interface RangeEnds {
  /** `false` refuses `min` itself. */
  inclusiveMin?: boolean;
  /** `false` refuses `max` itself. */
  inclusiveMax?: boolean;
}

type Point = number | string;

/** Checks a range that has at least one end, and gives a function naming the end that a point lies beyond. */
export function rangeCheck(
  rule: string,
  min: Point | undefined,
  max: Point | undefined,
  ends: RangeEnds,
): (point: Point) => keyof typeof rangeMessages | undefined {
  if ((min ?? max) == null) invalidOption(rule, 'min', 'given when max is not');
  if (min != null && max != null && compareLoosely(max, min) < 0) invalidOption(rule, 'max', 'min or more');
  const inclusiveMin = booleanOption(rule, 'inclusiveMin', ends.inclusiveMin, true);
  const inclusiveMax = booleanOption(rule, 'inclusiveMax', ends.inclusiveMax, true);
  return (point) => {
    const fromMin = min == null ? 1 : compareLoosely(point, min);
    const toMax = max == null ? -1 : compareLoosely(point, max);
    if (inclusiveMin ? fromMin < 0 : fromMin <= 0) return inclusiveMin ? 'notGreaterInclusive' : 'notGreater';
    if (inclusiveMax ? toMax > 0 : toMax >= 0) return inclusiveMax ? 'notLessInclusive' : 'notLess';
    return undefined;
  };
}

/** A pair of optional number options, such as `min` and `max`, with 0 and `Infinity` for those left out. */
export function limitOptions(rule: string, min: unknown, max: unknown, suffix = ''): { min: number; max: number } {
  const limits = {
    min: numberOption(rule, `min${suffix}`, min, 0),
    max: numberOption(rule, `max${suffix}`, max, Infinity),
  };
  return limits.max < limits.min ? invalidOption(rule, `max${suffix}`, `min${suffix} or more`) : limits;
}
