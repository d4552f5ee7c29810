import type { NumberSymbols } from '../../php/locale/number-symbols.js';
import { floatTest } from '../../php/locale/number-tests.js';
import { notNumber } from '../../validators/comparison/bounds.js';
import { passed, reporter } from '../../validators/reporter.js';
import type { MessageOptions, Rule } from '../../validators/types.js';

/** The IsFloat of a range, which needs no locale but the server's default. */
export function isEnglishFloat(options: MessageOptions): Rule {
  const isFloat = floatTest({ decimal: '.', group: ',', exponent: 'E', minus: '-', lastGroupSize: 3 } as NumberSymbols);
  const fail = reporter({ notFloat: notNumber, floatInvalid: notNumber }, options);
  return (value) => {
    if (typeof value === 'string') return isFloat(value) ? passed : fail('notFloat', value);
    return typeof value === 'number' ? passed : fail('floatInvalid', value);
  };
}
