import { booleanOption, stringOption } from '../../options/checks.js';
import { compareLoosely } from '../../php/compare.js';
import { isNumeric } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { boundVariable, notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { boundOption, notNumber } from './bounds.js';

const defaults = {
  notBetween: 'Enter a value from %min% to %max%.',
  notBetweenStrict: 'Enter a value above %min% and below %max%.',
  valueNotNumeric: notNumber,
  valueNotString: notText,
};

/** Options of {@link between}. Messages may name `%min%` and `%max%`. */
export interface BetweenOptions extends MessageOptions<keyof typeof defaults> {
  min: number | string;
  max: number | string;
  /** `false` refuses the bounds themselves. */
  inclusive?: boolean;
}

export function makeBetween(options: BetweenOptions): Validator {
  const min = boundOption('Between', 'min', options.min);
  const max = boundOption('Between', 'max', options.max);
  const inclusive = booleanOption('Between', 'inclusive', options.inclusive, true);
  const numeric = isNumeric(min) && isNumeric(max);
  if (!numeric) {
    stringOption('Between', 'min', min);
    stringOption('Between', 'max', max);
  }
  const fail = reporter(defaults, options, { min: boundVariable(min), max: boundVariable(max) });
  return defineValidator((value) => {
    if (numeric ? !isNumeric(value) : typeof value !== 'string') {
      return fail(numeric ? 'valueNotNumeric' : 'valueNotString', value);
    }
    const fromMin = compareLoosely(value, min);
    const toMax = compareLoosely(value, max);
    if (inclusive) return fromMin >= 0 && toMax <= 0 ? passed : fail('notBetween', value);
    return fromMin > 0 && toMax < 0 ? passed : fail('notBetweenStrict', value);
  });
}

export const betweenRule: RuleDefinition = {
  name: 'Between',
  make: makeBetween,
  options: ['min', 'max', 'inclusive'],
  onlySpelled: ['min', 'max'],
};

/**
 * Accepts values from `min` to `max`: numbers when both bounds are numeric, and otherwise text in byte order.
 *
 * @example
 * ```ts
 * import { between } from 'xnode-sdk/validators';
 *
 * const age = between({ min: 13, max: 120 });
 * age('42'); // => []
 * age('7')[0]?.message; // => 'Enter a value from 13 to 120.'
 * ```
 */
export function between(options: BetweenOptions): Validator {
  return makeBetween(checkedOptions(betweenRule, options));
}
