import { invalidOption } from '../../options/checks.js';
import { castToList } from '../../php/casts.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = {
  creditcardInvalid: notText,
  creditcardContent: 'Enter the card number as digits only, without spaces.',
  creditcardPrefix: 'Use a card of a kind that is accepted here.',
  creditcardLength: 'Check the card number: it has too many or too few digits.',
  creditcardChecksum: 'Check the card number for a mistyped digit.',
  creditcardService: 'Use a different card.',
  creditcardServiceFailure: 'The card could not be checked. Try again.',
};

/** Each issuer's leading digits and lengths, as far as Laminas knows them. */
const issuers = {
  American_Express: { prefix: /^3[47]/, lengths: [15] },
  Diners_Club: { prefix: /^3(0[0-5]|6)/, lengths: [14] },
  Diners_Club_US: { prefix: /^5[45]/, lengths: [16] },
  Discover: { prefix: /^6(011|22(12[6-9]|1[3-9]|[2-8]|9[01]|92[0-5])|4[4-9]|5)/, lengths: [16, 19] },
  JCB: { prefix: /^(1800|2131|35(2[89]|[3-8]))/, lengths: [15, 16] },
  Laser: { prefix: /^6(304|70[69]|771)/, lengths: [16, 17, 18, 19] },
  Maestro: { prefix: /^(50(18|20|38)|6(304|759|76[1-6]|772))/, lengths: [12, 13, 14, 15, 16, 17, 18, 19] },
  Mastercard: { prefix: /^(2(22[1-9]|2[3-9]|[3-6]|71|720)|5[1-5])/, lengths: [16] },
  Mir: { prefix: /^220[0-4]/, lengths: [13, 16] },
  Solo: { prefix: /^6(334|767)/, lengths: [16, 18, 19] },
  Unionpay: { prefix: /^622(12[6-9]|1[3-9]|[2-8]|9[01]|92[0-5])/, lengths: [16, 17, 18, 19] },
  Visa: { prefix: /^4/, lengths: [13, 16, 19] },
};

type Issuer = keyof typeof issuers | 'All';

/** Options of {@link creditCard}. */
export interface CreditCardOptions extends MessageOptions<keyof typeof defaults> {
  /** The issuers to accept. The default is all. */
  type?: Issuer | readonly Issuer[];
  /** A further test of a number that is well formed. It must answer at once; chain `callback` for one that waits. */
  service?(number: string): boolean;
}

export function passesLuhn(number: string): boolean {
  const weighted = [...number].reverse().map((digit, index) => Number(digit) * (1 + (index % 2)));
  return weighted.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}

export function makeCreditCard(options: CreditCardOptions = {}): Validator {
  const accepted = castToList(options.type ?? 'All').flatMap((given) => {
    const named = Object.entries(issuers).filter(([name]) =>
      ['all', name.toLowerCase()].includes(`${given}`.toLowerCase()),
    );
    return named.length
      ? named.map(([, issuer]) => issuer)
      : invalidOption('CreditCard', 'type', `among ${Object.keys(issuers).join(', ')}`);
  });
  const service = options.service ?? (() => true);
  if (typeof service !== 'function') invalidOption('CreditCard', 'service', 'a JavaScript function');
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('creditcardInvalid', value);
    if (/^$|\D/.test(value)) return fail('creditcardContent', value);
    const candidates = accepted.filter(({ prefix }) => prefix.test(value));
    if (!candidates.length) return fail('creditcardPrefix', value);
    if (!candidates.some(({ lengths }) => lengths.includes(value.length))) return fail('creditcardLength', value);
    if (!passesLuhn(value)) return fail('creditcardChecksum', value);
    try {
      return service(value) === true ? passed : fail('creditcardService', value);
    } catch {
      return fail('creditcardServiceFailure', value);
    }
  });
}

export const creditCardRule: RuleDefinition = {
  name: 'CreditCard',
  make: makeCreditCard,
  options: ['type', 'service'],
};

/** Accepts a card number with an issuer's prefix and length and a correct check digit. */
export function creditCard(options: CreditCardOptions = {}): Validator {
  return makeCreditCard(checkedOptions(creditCardRule, options));
}
