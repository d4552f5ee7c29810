import { stringOption } from '../../options/checks.js';
import { translatePattern } from '../../php/pcre/match.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions } from '../define-validator.js';
import type { MessageOptions, Validator } from '../types.js';
import { matchesRegExp, type regexMessages } from './matches-reg-exp.js';

/** Options of {@link regex}. Messages may name `%pattern%`. */
export interface RegexOptions extends MessageOptions<keyof typeof regexMessages> {
  /** A PCRE pattern with its delimiters and flags, such as `'/^[a-z]+$/i'`. */
  pattern: string;
}

const translated = (options: Partial<RegexOptions>) => ({
  ...options,
  ...translatePattern(stringOption('Regex', 'pattern', options.pattern)),
});

export const regexRule: RuleDefinition = {
  name: 'Regex',
  options: ['pattern'],
  onlySpelled: ['pattern'],
  prepare: (options) => ({ make: matchesRegExp, options: translated(options) }),
};

/**
 * Accepts text or a number that PHP's `preg_match` would match. A pattern that can't be translated throws.
 *
 * @example
 * ```ts
 * import { regex } from 'xnode-sdk/validators';
 *
 * const code = regex({ pattern: '/^[A-Z]{3}$/', message: 'Enter three capital letters.' });
 * code('EUR'); // => []
 * code('euro')[0]?.message; // => 'Enter three capital letters.'
 * ```
 */
export function regex(options: RegexOptions): Validator {
  return matchesRegExp(translated(checkedOptions(regexRule, options)));
}
