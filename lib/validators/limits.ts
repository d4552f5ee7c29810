import { invalidOption, numberOption } from '../options/checks.js';

/** A pair of optional number options, such as `min` and `max`, with 0 and `Infinity` for those left out. */
export function limitOptions(rule: string, min: unknown, max: unknown, suffix = ''): { min: number; max: number } {
  const limits = {
    min: numberOption(rule, `min${suffix}`, min, 0),
    max: numberOption(rule, `max${suffix}`, max, Infinity),
  };
  return limits.max < limits.min ? invalidOption(rule, `max${suffix}`, `min${suffix} or more`) : limits;
}
