import { fromBytes, toBytes } from '../../php/bytes.js';
import { castToString } from '../../php/casts.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { passesLuhn } from '../identifiers/credit-card.js';
import { passed } from '../reporter.js';
import type { Rule } from '../types.js';
import { serverWords, type Worded } from './server-words.js';

interface Card {
  readonly prefixes: readonly string[];
  readonly lengths: readonly number[];
}

/** The forks know different cards, so the export lists them. */
export function makeZf1CreditCard(options: Worded & { cards: readonly Card[] }): Rule {
  const fail = serverWords(options);
  return (value) => {
    if (typeof value !== 'string') return fail('creditcardInvalid', value);
    if (!/^\d+$/.test(value)) return fail('creditcardContent', value);
    const cards = options.cards.filter(({ prefixes }) => prefixes.some((prefix) => value.startsWith(prefix)));
    if (!cards.length) return fail('creditcardPrefix', value);
    if (!cards.some(({ lengths }) => lengths.includes(value.length))) return fail('creditcardLength', value);
    return passesLuhn(value) ? passed : fail('creditcardChecksum', value);
  };
}

export function makeZf1Ccnum(options: Worded): Rule {
  const fail = serverWords(options);
  return (value) => {
    const digits = castToString(value).replace(/\D/g, '');
    if (digits.length < 13 || digits.length > 19) return fail('ccnumLength', value);
    return passesLuhn(digits) ? passed : fail('ccnumChecksum', digits);
  };
}

interface IbanOptions extends Worded {
  /** The pattern of each country's numbers. */
  readonly patterns: Readonly<Record<string, string>>;
  /** The one country that the rule's locale allows. */
  readonly country?: string;
}

export function makeZf1Iban(options: IbanOptions): Rule {
  const fail = serverWords(options);
  return (value) => {
    const text = castToString(value).replace(/[a-z]+/g, (letters) => letters.toUpperCase());
    // The first two bytes, which may be half a character.
    const country = options.country ?? toBytes(text).slice(0, 2);
    if (!Object.hasOwn(options.patterns, country)) {
      return fail('ibanNotSupported', options.valueObscured ? '*'.repeat(country.length) : fromBytes(country));
    }
    if (!new RegExp(`^${options.patterns[country]}\\n?$`).test(text)) return fail('ibanFalseFormat', text);
    const digits = [...text.slice(4), ...text.slice(0, 4)].map((character) => Number.parseInt(character, 36) || 0);
    return BigInt(digits.join('')) % 97n === 1n ? passed : fail('ibanCheckFailed', text);
  };
}

/** Pairs such as `cn=Ana`, with marks between them. ZF1 overlooks a last key that has no value. */
export function makeZf1LdapDn(options: Worded): Rule {
  const fail = serverWords(options);
  return (value) => {
    const parts = castToString(value).replace(/\\./gs, '_').split(/[,;+]/);
    if (parts.length > 1 && !parts.at(-1)?.includes('=')) parts.pop();
    return parts.every((part) => /^[^=]*=[^=\\]*$/.test(part)) ? passed : fail('malformed', value);
  };
}

export const zf1CreditCardRule: RuleDefinition = { name: 'Zf1CreditCard', options: ['cards'], make: makeZf1CreditCard };
export const zf1CcnumRule: RuleDefinition = { name: 'Zf1Ccnum', make: makeZf1Ccnum };
export const zf1IbanRule: RuleDefinition = { name: 'Zf1Iban', options: ['patterns', 'country'], make: makeZf1Iban };
export const zf1LdapDnRule: RuleDefinition = { name: 'Zf1LdapDn', make: makeZf1LdapDn };
