import type { FromFramework } from './plan.js';

/** A number as a text control holds it. `NaN` is what frameworks make of a blank one. */
export const numberAsText: FromFramework = (value) => {
  if (typeof value !== 'number') return value;
  return Number.isNaN(value) ? '' : `${value}`;
};
