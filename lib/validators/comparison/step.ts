import { invalidOption, numberOption } from '../../options/checks.js';
import { isNumeric } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { overlooked } from '../oversights.js';
import { boundVariable, passed, type ReporterOptions, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { notNumber } from './bounds.js';

const defaults = {
  typeInvalid: notNumber,
  stepInvalid: 'Enter a value in steps of %step% from %baseValue%.',
};

/** Options of {@link step}. Messages may name `%step%` and `%baseValue%`. */
export interface StepOptions extends MessageOptions<keyof typeof defaults> {
  /** Where the steps start. The default is 0. */
  baseValue?: number | string;
  /** The default is 1. */
  step?: number | string;
}

export function makeStep(options: StepOptions & ReporterOptions = {}): Validator {
  const baseValue = numberOption('Step', 'baseValue', options.baseValue, 0);
  const size = numberOption('Step', 'step', options.step, 1) || invalidOption('Step', 'step', 'other than 0');
  const fail = reporter(defaults, options, { baseValue: boundVariable(baseValue), step: size });
  const overlook = overlooked(options, fail);
  return defineValidator((value) => {
    if (!isNumeric(value)) return fail('typeInvalid', value);
    const distance = Number(value) - baseValue;
    const miss = Math.abs(distance - Math.round(distance / size) * size);
    // Decimals such as 50.09 and 0.01 are off in their last binary digits. Whole numbers are exact, hence the cap.
    const tolerance = Math.min(0.5, (Math.abs(distance) + Math.abs(baseValue)) * 2 ** -50);
    if (miss <= tolerance) return passed;
    // Laminas rounds by the digits that PHP prints, and so overlooks some misses among very small and very long numbers.
    const isLong = Number.isFinite(distance) && (Math.abs(distance) > 1e13 || /e-|[\d.]{15}/i.test(`${value}`));
    return (miss < 1e-4 || isLong ? overlook : fail)('stepInvalid', value);
  });
}

export const stepRule: RuleDefinition = { name: 'Step', make: makeStep, options: ['step', 'baseValue'] };

/** Accepts a number that is a whole count of steps from `baseValue`, in either direction. */
export function step(options: StepOptions = {}): Validator {
  return makeStep(checkedOptions(stepRule, options));
}
