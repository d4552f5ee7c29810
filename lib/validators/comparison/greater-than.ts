import { booleanOption } from '../../options/checks.js';
import { compareLoosely } from '../../php/compare.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { boundVariable, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { boundOption, tooLow, tooLowInclusive } from './bounds.js';

const defaults = { notGreaterThan: tooLow, notGreaterThanInclusive: tooLowInclusive };

/** Options of {@link greaterThan}. Messages may name `%min%`. */
export interface GreaterThanOptions extends MessageOptions<keyof typeof defaults> {
  min: number | string;
  /** Also accepts `min` itself. */
  inclusive?: boolean;
}

export function makeGreaterThan(options: GreaterThanOptions): Validator {
  const min = boundOption('GreaterThan', 'min', options.min);
  const inclusive = booleanOption('GreaterThan', 'inclusive', options.inclusive);
  const fail = reporter(defaults, options, { min: boundVariable(min) });
  return defineValidator((value) => {
    const order = compareLoosely(value, min);
    if (inclusive) return order >= 0 ? passed : fail('notGreaterThanInclusive', value);
    return order > 0 ? passed : fail('notGreaterThan', value);
  });
}

export const greaterThanRule: RuleDefinition = {
  name: 'GreaterThan',
  make: makeGreaterThan,
  options: ['min', 'inclusive'],
  onlySpelled: ['min', 'inclusive'],
};

/** Accepts what PHP's `>` puts above `min`. That includes `'abc' > 5`: use `numberComparison` to insist on a number. */
export function greaterThan(options: GreaterThanOptions): Validator {
  return makeGreaterThan(checkedOptions(greaterThanRule, options));
}
