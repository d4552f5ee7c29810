import { floatTest } from '../php/locale-number-tests.js';
import type { NumberSymbols } from '../php/number-symbols.js';
import { notNumber } from '../validators/bounds.js';
import { commonValidators } from '../validators/common-validators.js';
import { defineValidator } from '../validators/define-validator.js';
import { findValidator } from '../validators/find-validator.js';
import { passed, reporter, translate } from '../validators/reporter.js';
import { runRules } from '../validators/run-rules.js';
import type { MessageOptions, Rule, Translator } from '../validators/types.js';
import type { ImpliedRule } from './implied-input.js';

/** The IsFloat of a range, which needs no locale but the server's default. */
function isEnglishFloat(options: MessageOptions): Rule {
  const isFloat = floatTest({ decimal: '.', group: ',', exponent: 'E', minus: '-', lastGroupSize: 3 } as NumberSymbols);
  const fail = reporter({ notFloat: notNumber, floatInvalid: notNumber }, options);
  return (value) => {
    if (typeof value === 'string') return isFloat(value) ? passed : fail('notFloat', value);
    return typeof value === 'number' ? passed : fail('floatInvalid', value);
  };
}

/**
 * An element's own validators as one rule. It stops at the first fault, so that "abc" is told to be a number and not
 * also to be a larger one.
 */
export function makeImpliedRule(rules: readonly ImpliedRule[], translator: Translator | undefined): Rule {
  const steps = rules.map(({ name, options, wording: [code = '', text = ''] = [] }) => ({
    validator: findValidator({ ...commonValidators, IsFloat: isEnglishFloat }, name, options, {
      // A translation of the code is better than the element's words in English.
      translator: (key) =>
        key === code ? (translate(translator, text) ?? translate(translator, key) ?? text) : translate(translator, key),
    }) as Rule,
    breakChainOnFailure: true,
  }));
  return steps.length === 1 ? (steps[0]?.validator as Rule) : defineValidator((value) => runRules(steps, value));
}
