import { booleanOption } from '../../options/checks.js';
import { textOf } from '../../php/casts.js';
import { equalsLoosely } from '../../php/compare.js';
import { whiteSpace } from '../../php/pattern-text.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { overlooked } from '../oversights.js';
import { notText, passed, type ReporterOptions, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const alnumDefaults = {
  alnumInvalid: notText,
  alnumStringEmpty: 'Enter at least one letter or digit.',
  notAlnum: 'Use letters and digits only.',
};

const alphaDefaults = {
  alphaInvalid: notText,
  alphaStringEmpty: 'Enter at least one letter.',
  notAlpha: 'Use letters only.',
};

/** Options of {@link alnum} and {@link alpha}. */
export interface LettersOptions<Code extends string = string> extends MessageOptions<Code> {
  allowWhiteSpace?: boolean;
}

/** A pattern that finds a character outside `allowed`. */
function strayPattern(rule: string, allowed: string, { allowWhiteSpace }: LettersOptions): RegExp {
  const space = booleanOption(rule, 'allowWhiteSpace', allowWhiteSpace) ? whiteSpace : '';
  return new RegExp(`[^${allowed}${space}]`, 'u');
}

export function makeAlnum(options: LettersOptions & ReporterOptions = {}): Validator {
  const stray = strayPattern('Alnum', '\\p{L}\\p{N}', options);
  const fail = reporter(alnumDefaults, options);
  const overlook = overlooked(options, fail);
  return defineValidator((value) => {
    const text = textOf(value);
    if (!text) return fail(text === '' ? 'alnumStringEmpty' : 'alnumInvalid', value);
    if (!stray.test(text)) return passed;
    // Laminas strips the other characters and compares with ==, to which '+5' and '5' are the same.
    return (equalsLoosely(value, text.split(stray).join('')) ? overlook : fail)('notAlnum', value);
  });
}

export const alnumRule: RuleDefinition = { name: 'Alnum', make: makeAlnum, options: ['allowWhiteSpace'] };

/** Accepts letters and digits of any script. */
export function alnum(options: LettersOptions<keyof typeof alnumDefaults> = {}): Validator {
  return makeAlnum(checkedOptions(alnumRule, options));
}

export function makeAlpha(options: LettersOptions<keyof typeof alphaDefaults> = {}): Validator {
  const stray = strayPattern('Alpha', '\\p{L}', options);
  const fail = reporter(alphaDefaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('alphaInvalid', value);
    if (!value) return fail('alphaStringEmpty', value);
    return stray.test(value) ? fail('notAlpha', value) : passed;
  });
}

export const alphaRule: RuleDefinition = { name: 'Alpha', make: makeAlpha, options: ['allowWhiteSpace'] };

/** Accepts letters of any script. */
export function alpha(options: LettersOptions<keyof typeof alphaDefaults> = {}): Validator {
  return makeAlpha(checkedOptions(alphaRule, options));
}
