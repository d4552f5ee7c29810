import type { NumberSymbols } from '../../php/locale/number-symbols.js';
import { floatTest } from '../../php/locale/number-tests.js';
import { isEmpty } from '../../php/types.js';
import type { Recipe } from '../../rules/definition.js';
import { notNumber } from '../../validators/comparison/bounds.js';
import { makeGreaterThan } from '../../validators/comparison/greater-than.js';
import { makeLessThan } from '../../validators/comparison/less-than.js';
import { makeStep } from '../../validators/comparison/step.js';
import { passed, reporter } from '../../validators/reporter.js';
import type { MessageOptions, Rule } from '../../validators/types.js';
import type { FromFramework } from '../engine/plan.js';
import type { ElementType } from '../spec/element-type.js';
import { type Limits, shapeRule, trimmedInput } from './implied-input.js';

/** `NaN` is what `valueAsNumber` gives for a blank control. Any other number stays one. */
export const blankForNaN: FromFramework = (value) => (Number.isNaN(value) ? '' : value);

/** The IsFloat of a range, which needs no locale but the server's default. */
export function isEnglishFloat(options: MessageOptions): Rule {
  const isFloat = floatTest({ decimal: '.', group: ',', exponent: 'E', minus: '-', lastGroupSize: 3 } as NumberSymbols);
  const fail = reporter({ notFloat: notNumber, floatInvalid: notNumber }, options);
  return (value) => {
    if (typeof value === 'string') return isFloat(value) ? passed : fail('notFloat', value);
    return typeof value === 'number' ? passed : fail('floatInvalid', value);
  };
}

/** The message for an element whose steps are the whole numbers. */
function wholeNumberText({ min = '0', step = '1' }: Limits): string | undefined {
  return +step === 1 && +min % 1 === 0 ? 'Enter a whole number.' : undefined;
}

/** The rule behind `step`, which holds even when the attribute is absent. */
function numberStep(limits: Limits): Recipe | false {
  const { min: baseValue, step } = limits;
  const stepInvalid = wholeNumberText(limits);
  return step !== 'any' && { make: makeStep, options: { baseValue, step, wording: stepInvalid && { stepInvalid } } };
}

/** The rules behind `min` and `max`. */
const numberBounds = (min: unknown, max: unknown, inclusive: boolean): (Recipe | false)[] => [
  min != null && { make: makeGreaterThan, options: { min, inclusive } },
  max != null && { make: makeLessThan, options: { max, inclusive } },
];

/** A decimal number, within `min` and `max` and on a `step`. */
export const number: ElementType = {
  kind: 'number',
  fromFramework: blankForNaN,
  input({ element }) {
    const limits: Limits = element.attributes;
    return trimmedInput([
      shapeRule(/^(?!-$)-?\d*(?:\.\d+)?$/, wholeNumberText(limits) ?? 'Enter a number, such as 12 or 3.5.'),
      ...numberBounds(limits.min, limits.max, !isEmpty(limits.inclusive ?? true)),
      numberStep(limits),
    ]);
  },
};

/** A slider, from 0 to 100 unless its attributes say otherwise. */
export const range: ElementType = {
  kind: 'range',
  fromFramework: blankForNaN,
  input({ element }) {
    const limits: Limits = element.attributes;
    const bounds = numberBounds(limits.min ?? 0, limits.max ?? 100, true);
    return trimmedInput([{ make: isEnglishFloat }, ...bounds, numberStep(limits)]);
  },
};
