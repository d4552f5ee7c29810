import { booleanOption } from '../../options/checks.js';
import { compareLoosely } from '../../php/compare.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { boundVariable, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { boundOption, tooHigh, tooHighInclusive } from './bounds.js';

const defaults = { notLessThan: tooHigh, notLessThanInclusive: tooHighInclusive };

/** Options of {@link lessThan}. Messages may name `%max%`. */
export interface LessThanOptions extends MessageOptions<keyof typeof defaults> {
  max: number | string;
  /** Also accepts `max` itself. */
  inclusive?: boolean;
}

export function makeLessThan(options: LessThanOptions): Validator {
  const max = boundOption('LessThan', 'max', options.max);
  const inclusive = booleanOption('LessThan', 'inclusive', options.inclusive);
  const fail = reporter(defaults, options, { max: boundVariable(max) });
  return defineValidator((value) => {
    const order = compareLoosely(value, max);
    if (inclusive) return order <= 0 ? passed : fail('notLessThanInclusive', value);
    return order < 0 ? passed : fail('notLessThan', value);
  });
}

export const lessThanRule: RuleDefinition = {
  name: 'LessThan',
  make: makeLessThan,
  options: ['max', 'inclusive'],
  onlySpelled: ['max', 'inclusive'],
};

/** Accepts what PHP's `<` puts below `max`. That includes `'' < 5`: use `numberComparison` to insist on a number. */
export function lessThan(options: LessThanOptions): Validator {
  return makeLessThan(checkedOptions(lessThanRule, options));
}
