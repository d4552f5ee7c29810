import { numberOption } from '../../options/checks.js';
import { isNumeric } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { boundVariable, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { notNumber, type RangeEnds, rangeCheck, rangeMessages } from './bounds.js';

/** Options of {@link numberComparison}, which needs at least one bound. Messages may name `%min%` and `%max%`. */
export interface NumberComparisonOptions extends RangeEnds, MessageOptions<keyof typeof rangeMessages | 'notNumeric'> {
  min?: number | string;
  max?: number | string;
}

export function makeNumberComparison(options: NumberComparisonOptions): Validator {
  const { min, max } = options;
  numberOption('NumberComparison', 'min', min, 0);
  numberOption('NumberComparison', 'max', max, 0);
  const beyond = rangeCheck('NumberComparison', min, max, options);
  const fail = reporter({ ...rangeMessages, notNumeric: notNumber }, options, {
    min: boundVariable(min),
    max: boundVariable(max),
  });
  return defineValidator((value) => {
    const code = isNumeric(value) && !Number.isNaN(value) ? beyond(value) : 'notNumeric';
    return code ? fail(code, value) : passed;
  });
}

export const numberComparisonRule: RuleDefinition = {
  name: 'NumberComparison',
  make: makeNumberComparison,
  options: ['min', 'max', 'inclusiveMin', 'inclusiveMax'],
  onlySpelled: ['min', 'max', 'inclusiveMin', 'inclusiveMax'],
};

/** Accepts a number or a numeric string from `min` to `max`. */
export function numberComparison(options: NumberComparisonOptions): Validator {
  return makeNumberComparison(checkedOptions(numberComparisonRule, options));
}
