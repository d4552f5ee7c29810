import { booleanOption } from '../../options/checks.js';
import { castToString } from '../../php/casts.js';
import { floatTest, integerTest } from '../../php/locale/number-tests.js';
import { isInt as isPhpInt } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { localeOption } from '../../rules/option-values.js';
import { notNumber } from '../comparison/bounds.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { overlooked } from '../oversights.js';
import { passed, type ReporterOptions, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const notWhole = 'Enter a whole number.';
const intDefaults = { intInvalid: notWhole, notInt: notWhole, notIntStrict: notWhole };
const floatDefaults = { floatInvalid: notNumber, notFloat: notNumber };

/** Options of {@link isInt}. */
export interface IsIntOptions extends MessageOptions<keyof typeof intDefaults> {
  /** Such as `de_DE` or `de-DE`. The default is `en_US`, whatever the machine's locale is. */
  locale?: string;
  /** Accepts only a number, and no text. */
  strict?: boolean;
}

/** Options of {@link isFloat}. */
export interface IsFloatOptions extends MessageOptions<keyof typeof floatDefaults> {
  /** Such as `de_DE` or `de-DE`. The default is `en_US`, whatever the machine's locale is. */
  locale?: string;
}

export function makeIsInt(options: IsIntOptions & ReporterOptions = {}): Validator {
  const isInteger = integerTest(localeOption('IsInt', options.locale));
  const strict = booleanOption('IsInt', 'strict', options.strict);
  const fail = reporter(intDefaults, options);
  const overlook = overlooked(options, fail);
  return defineValidator((value) => {
    if (isPhpInt(value)) return passed;
    if (typeof value !== 'string' && typeof value !== 'number') return fail('intInvalid', value);
    if (strict) return fail('notIntStrict', value);
    if (!isInteger(castToString(value))) return fail('notInt', value);
    // Laminas reads a float as text, so in German it takes 1.234 for a whole number with a group mark.
    return typeof value === 'number' ? overlook('notInt', value) : passed;
  });
}

export const isIntRule: RuleDefinition = { name: 'IsInt', make: makeIsInt, options: ['locale', 'strict'] };

/** Accepts a whole number, or text that writes one as the locale does: `1,000` or, in German, `1.000`. */
export function isInt(options: IsIntOptions = {}): Validator {
  return makeIsInt(checkedOptions(isIntRule, options));
}

export function makeIsFloat(options: IsFloatOptions & ReporterOptions = {}): Validator {
  const isNumber = floatTest(localeOption('IsFloat', options.locale));
  const fail = reporter(floatDefaults, options);
  const overlook = overlooked(options, fail);
  return defineValidator((value) => {
    if (typeof value === 'number') return Number.isNaN(value) ? overlook('notFloat', value) : passed;
    if (typeof value !== 'string') return fail('floatInvalid', value);
    return isNumber(value) ? passed : fail('notFloat', value);
  });
}

export const isFloatRule: RuleDefinition = { name: 'IsFloat', make: makeIsFloat, options: ['locale'] };

/** Accepts a number, or text that writes one as the locale does: `1,234.5` or, in German, `1.234,5`. */
export function isFloat(options: IsFloatOptions = {}): Validator {
  return makeIsFloat(checkedOptions(isFloatRule, options));
}
