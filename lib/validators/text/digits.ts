import { textOf } from '../../php/casts.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = {
  digitsInvalid: notText,
  digitsStringEmpty: 'Enter at least one digit.',
  notDigits: 'Use digits only.',
};

export function makeDigits(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    const text = textOf(value);
    if (!text) return fail(text === '' ? 'digitsStringEmpty' : 'digitsInvalid', value);
    return /\D/.test(text) ? fail('notDigits', value) : passed;
  });
}

export const digitsRule: RuleDefinition = { name: 'Digits', make: makeDigits };

/** Accepts the digits 0 to 9 and nothing else: no sign, point or space. */
export function digits(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  return makeDigits(checkedOptions(digitsRule, options));
}
