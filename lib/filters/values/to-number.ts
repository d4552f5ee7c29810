import { castToFloat, castToInt } from '../../php/casts.js';
import { isScalar, type Scalar } from '../../php/types.js';
import type { Conversion } from '../types.js';

/** Casts to a whole number as PHP does: `'3.99'` is 3, `'12abc'` is 12 and `'abc'` is 0. */
export function toInt(): Conversion<Scalar, number> {
  return (value) => (isScalar(value) ? castToInt(value) : value) as never;
}

/** Casts to a number as PHP does: `'1.5kg'` is 1.5, `'1,5'` is 1 and `'abc'` is 0. */
export function toFloat(): Conversion<Scalar, number> {
  return (value) => (isScalar(value) ? castToFloat(value) : value) as never;
}
