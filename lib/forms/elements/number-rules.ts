import type { Recipe } from '../../rules/definition.js';
import { makeGreaterThan } from '../../validators/comparison/greater-than.js';
import { makeLessThan } from '../../validators/comparison/less-than.js';
import { makeStep } from '../../validators/comparison/step.js';
import type { Limits } from './limits.js';

/** The message for an element whose steps are the whole numbers. */
export function wholeNumberText({ min = '0', step = '1' }: Limits): string | undefined {
  return +step === 1 && +min % 1 === 0 ? 'Enter a whole number.' : undefined;
}

/** The rule behind `step`, which holds even when the attribute is absent. */
export function numberStep(limits: Limits): Recipe | false {
  const { min: baseValue, step } = limits;
  const stepInvalid = wholeNumberText(limits);
  return step !== 'any' && { make: makeStep, options: { baseValue, step, wording: stepInvalid && { stepInvalid } } };
}

/** The rules behind `min` and `max`. */
export const numberBounds = (min: unknown, max: unknown, inclusive: boolean): (Recipe | false)[] => [
  min != null && { make: makeGreaterThan, options: { min, inclusive } },
  max != null && { make: makeLessThan, options: { max, inclusive } },
];
