import { booleanOption, invalidOption, stringOption } from '../../options/checks.js';
import { isArray } from '../../php/types.js';
import type { Maker, RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator, withIssues } from '../define-validator.js';
import { nestedRule, withNestedRecipe } from '../nested-rule.js';
import { runRules } from '../run-rules.js';
import { toRule } from '../to-rule.js';
import type { Issues, Rule, Validator, Verdict } from '../types.js';

/** Options of {@link explode}. The messages are those of `validator`. */
export interface ExplodeOptions<Result extends Verdict = Verdict> {
  /** The rule for each part. */
  validator: Rule<Result>;
  /** What text is split at. The default is a comma, and `null` leaves text whole. */
  valueDelimiter?: string | null;
  /** Stops at the first part that fails. */
  breakOnFirstFailure?: boolean;
}

function firstOfEachCode(issues: Issues): Issues {
  const codes = new Set<string>();
  return issues.filter(({ code }) => !codes.has(code) && codes.add(code));
}

export function makeExplode(options: ExplodeOptions, maker?: Maker<Rule>): Validator<Verdict> {
  const validator = nestedRule(options.validator, maker);
  if (typeof validator !== 'function') invalidOption('Explode', 'validator', 'a rule');
  const rule = toRule(validator);
  const delimiter =
    options.valueDelimiter !== null && stringOption('Explode', 'valueDelimiter', options.valueDelimiter, ',');
  if (delimiter === '') invalidOption('Explode', 'valueDelimiter', 'null or some text');
  const breakChainOnFailure = booleanOption('Explode', 'breakOnFirstFailure', options.breakOnFirstFailure);
  return defineValidator((value, context) => {
    const parts = isArray(value)
      ? Object.values(value)
      : delimiter && typeof value === 'string'
        ? value.split(delimiter)
        : [value];
    const steps = parts.map((part) => ({ validator: () => rule(part, context), breakChainOnFailure }));
    return withIssues(runRules(steps, value), (issues) => (issues.length ? firstOfEachCode(issues) : issues));
  });
}

export const explodeRule: RuleDefinition = {
  name: 'Explode',
  options: ['validator', 'valueDelimiter', 'breakOnFirstFailure'],
  prepare: (options, reading) => ({ make: makeExplode, options: withNestedRecipe(options, 'validator', reading) }),
};

/**
 * Accepts a list, or delimited text, whose every part passes `validator`. Each code is reported once.
 *
 * @example
 * ```ts
 * import { digits, explode } from 'xnode-sdk/validators';
 *
 * const ids = explode({ validator: digits() });
 * ids('1,2,3'); // => []
 * ids('1,two')[0]?.code; // => 'notDigits'
 * ```
 */
export function explode<Result extends Verdict>(options: ExplodeOptions<Result>): Validator<Issues | Result>;
export function explode(options: ExplodeOptions): Validator<Verdict> {
  return makeExplode(checkedOptions(explodeRule, options));
}
