import type { FromFramework } from '../engine/plan.js';

/** `NaN` is what `valueAsNumber` gives for a blank control. Any other number stays one. */
export const blankForNaN: FromFramework = (value) => (Number.isNaN(value) ? '' : value);
