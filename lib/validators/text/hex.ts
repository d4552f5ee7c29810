import { isInt } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = { hexInvalid: notText, notHex: 'Use only the digits 0 to 9 and the letters A to F.' };

export function makeHex(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string' && !isInt(value)) return fail('hexInvalid', value);
    return /^$|[^\da-f]/i.test(`${value}`) ? fail('notHex', value) : passed;
  });
}

export const hexRule: RuleDefinition = { name: 'Hex', make: makeHex };

/** Accepts hexadecimal digits, with no `0x` or `#` before them. */
export function hex(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  return makeHex(checkedOptions(hexRule, options));
}
