import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = {
  valueNotString: notText,
  valueNotBic: 'Enter a BIC of 8 or 11 characters.',
  valueNotCountry: 'Check the BIC’s fifth and sixth letters, which name the country.',
};

// ISO 3166-1 and Kosovo: under each first letter, the second letters that make a country.
const countries: Record<string, string> = {
  A: 'DEFGILMOQRSTUWXZ',
  B: 'ABDEFGHIJLMNOQRSTVWYZ',
  C: 'ACDFGHIKLMNORUVWXYZ',
  D: 'EJKMOZ',
  E: 'CEGHRST',
  F: 'IJKMOR',
  G: 'ABDEFGHILMNPQRSTUWY',
  H: 'KMNRTU',
  I: 'DELMNOQRST',
  J: 'EMOP',
  K: 'EGHIMNPRWYZ',
  L: 'ABCIKRSTUVY',
  M: 'ACDEFGHKLMNOPQRSTUVWXYZ',
  N: 'ACEFGILOPRUZ',
  O: 'M',
  P: 'AEFGHKLMNRSTWY',
  Q: 'A',
  R: 'EOSUW',
  S: 'ABCDEGHIJKLMNORSTVXYZ',
  T: 'CDFGHJKLMNORTVWZ',
  U: 'AGMSYZ',
  V: 'ACEGINU',
  W: 'FS',
  X: 'K',
  Y: 'ET',
  Z: 'AMW',
};

export function makeBusinessIdentifierCode(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('valueNotString', value);
    if (!/^[a-z]{6}[a-z2-9][a-np-z\d]([a-z\d]{3})?\n?$/i.test(value)) return fail('valueNotBic', value);
    const code = value.toUpperCase();
    return countries[code.charAt(4)]?.includes(code.charAt(5)) ? passed : fail('valueNotCountry', value);
  });
}

export const businessIdentifierCodeRule: RuleDefinition = {
  name: 'BusinessIdentifierCode',
  make: makeBusinessIdentifierCode,
};

/** Accepts a bank's BIC (SWIFT code), in either letter case. */
export function businessIdentifierCode(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  return makeBusinessIdentifierCode(checkedOptions(businessIdentifierCodeRule, options));
}
