import { booleanOption, invalidOption, stringOption } from '../../options/checks.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = {
  ibanNotSupported: 'Check the two letters for the country at the start of the IBAN.',
  ibanSepaNotSupported: 'Enter an IBAN from a SEPA country.',
  ibanFalseFormat: 'Check the IBAN’s length and letters.',
  ibanCheckFailed: 'Check the IBAN for a mistyped character.',
};

// What follows the check digits, in the notation of ISO 13616: n digits, a letters, c either.
const sepaLayouts = `AT16n BE12n BG4a6n8c CH5n12c CY8n16c CZ20n DE18n DK14n EE16n ES20n FI14n FO14n FR10n11c2n GB4a14n
GI4a15c GL14n GR7n16c HR17n HU24n IE4a14n IS22n IT1a10n12c LI5n12c LT16n LU3n13c LV4a13c MC10n11c2n MT4a5n18c NL4a10n
NO11n PL24n PT21n RO4a16c SE20n SI15n SK20n SM1a10n12c`;

const otherLayouts = `AD8n12c AE19n AL8n16c AZ4a20c BA16n BH4a14c BR23n1a1c BY4c4n16c CR17n DO4c20n GE2a16n GT24c IL19n
KW4a22n KZ3n13c LB4n20c MD20c ME18n MK3n10c2n MR23n MU4a19n3a PK4a16c PS4a21c RS18n SA2n18c TN20n TR5n17c UA25n VG4a16n`;

const classes: Record<string, string> = { n: '\\d', a: '[A-Z]', c: '[A-Z\\d]' };

function patternsByCountry(layouts: string): Map<string, RegExp> {
  return new Map(
    layouts.split(/\s/).map((layout) => {
      const country = layout.slice(0, 2);
      const account = layout.slice(2).replace(/(\d+)(\D)/g, (_, count, kind) => `${classes[kind]}{${count}}`);
      return [country, new RegExp(`^${country}\\d\\d${account}$`)];
    }),
  );
}

/** Options of {@link iban}. */
export interface IbanOptions extends MessageOptions<keyof typeof defaults> {
  /** Accepts only this country, such as `DE`. */
  countryCode?: string;
  /** `false` accepts only countries of the Single Euro Payments Area. */
  allowNonSepa?: boolean;
}

export function makeIban(options: IbanOptions = {}): Validator {
  const sepa = patternsByCountry(sepaLayouts);
  const all = new Map([...sepa, ...patternsByCountry(otherLayouts)]);
  const only = stringOption('Iban', 'countryCode', options.countryCode, '');
  if (only && !all.has(only)) invalidOption('Iban', 'countryCode', 'a country with IBANs, such as DE');
  const allowed = booleanOption('Iban', 'allowNonSepa', options.allowNonSepa, true) ? all : sepa;
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('ibanFalseFormat');
    // toUpperCase alone would turn ß into SS.
    const compact = value.replaceAll(' ', '').replace(/[a-z]+/g, (letters) => letters.toUpperCase());
    const country = only || compact.slice(0, 2);
    const layout = allowed.get(country);
    if (!layout)
      return fail(all.has(country) ? 'ibanSepaNotSupported' : 'ibanNotSupported', value, { valueOnServer: country });
    if (!layout.test(compact)) return fail('ibanFalseFormat', value, { valueOnServer: compact });
    const number = (compact.slice(4) + compact.slice(0, 4)).replace(
      /\D/g,
      (letter) => `${Number.parseInt(letter, 36)}`,
    );
    return BigInt(number) % 97n === 1n ? passed : fail('ibanCheckFailed', value, { valueOnServer: compact });
  });
}

export const ibanRule: RuleDefinition = {
  name: 'Iban',
  make: makeIban,
  options: ['countryCode', 'allowNonSepa'],
  onlySpelled: ['allow_non_sepa'],
  alsoSpelled: ['country_code'],
};

/**
 * Accepts an IBAN with its country's layout and correct check digits. Spaces and lower case are allowed.
 *
 * @example
 * ```ts
 * import { iban } from 'xnode-sdk/validators';
 *
 * iban()('DE89 3704 0044 0532 0130 00'); // => []
 * iban()('DE89 3704 0044 0532 0130 01')[0]?.code; // => 'ibanCheckFailed'
 * ```
 */
export function iban(options: IbanOptions = {}): Validator {
  return makeIban(checkedOptions(ibanRule, options));
}
