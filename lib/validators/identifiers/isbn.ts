import { invalidOption } from '../../options/checks.js';
import { isInt } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = { isbnInvalid: notText, isbnNoIsbn: 'Enter a valid ISBN.' };

/** Options of {@link isbn}. */
export interface IsbnOptions extends MessageOptions<keyof typeof defaults> {
  /** The default, `'auto'`, accepts both lengths. */
  type?: 'auto' | '10' | '13' | 10 | 13;
  /** What must stand between the groups. By default nothing may. */
  separator?: '' | '-' | ' ';
}

function hasCheckDigit(number: string): boolean {
  const sum = (weight: (index: number) => number): number =>
    [...number].reduce((total, digit, index) => total + (digit === 'X' ? 10 : Number(digit)) * weight(index), 0);
  if (/^\d{9}[\dX]$/.test(number)) return sum((index) => 10 - index) % 11 === 0;
  return /^\d{13}$/.test(number) && sum((index) => (index % 2 ? 3 : 1)) % 10 === 0;
}

export function makeIsbn(options: IsbnOptions = {}): Validator {
  const type = `${options.type ?? 'auto'}`;
  const separator = options.separator ?? '';
  if (!['auto', '10', '13'].includes(type)) invalidOption('Isbn', 'type', '"auto", "10" or "13"');
  if (!['', '-', ' '].includes(separator)) invalidOption('Isbn', 'separator', 'a hyphen, a space or empty');
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string' && !isInt(value)) return fail('isbnInvalid', value);
    const groups = separator ? `${value}`.split(separator, 6) : [`${value}`];
    const number = groups.join('');
    const isGrouped =
      groups.length === (number.length === 10 ? 4 : 5) && groups.every(Boolean) && groups.at(-1)?.length === 1;
    const valid =
      (!separator || isGrouped) &&
      number.length <= 13 &&
      ['auto', `${number.length}`].includes(type) &&
      hasCheckDigit(number);
    return valid ? passed : fail('isbnNoIsbn', value);
  });
}

export const isbnRule: RuleDefinition = { name: 'Isbn', make: makeIsbn, options: ['type', 'separator'] };

/** Accepts an ISBN-10 or ISBN-13 with a correct check digit. */
export function isbn(options: IsbnOptions = {}): Validator {
  return makeIsbn(checkedOptions(isbnRule, options));
}
