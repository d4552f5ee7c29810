import type { StandardSchemaV1 } from '@standard-schema/spec';
import { booleanOption, invalidOption, listOption, numberOption } from '../../options/checks.js';
import { isPlainObject } from '../../php/types.js';
import type { Maker, RuleDefinition, RuleOptions, RuleReading } from '../../rules/definition.js';
import { byPriority } from '../../rules/priority.js';
import { defineValidator } from '../define-validator.js';
import { nestedRule } from '../nested-rule.js';
import { runRules } from '../run-rules.js';
import { toRule } from '../to-rule.js';
import type { Issues, Rule, Validator, Verdict } from '../types.js';

/** A rule with its place in a chain. */
export interface ValidatorLink<Source = Rule | StandardSchemaV1> {
  validator: Source;
  /** Higher runs first, and ties run in the order given. The default is 1. */
  priority?: number;
  /** Skips the remaining rules when this one fails. */
  breakChainOnFailure?: boolean;
}

const isRule = (source: unknown): source is Rule | StandardSchemaV1 =>
  typeof source === 'function' || '~standard' in Object(source);

/**
 * Runs several rules or Standard Schemas, and gathers their issues. It waits only if one of them does.
 *
 * @example
 * ```ts
 * import { digits, stringLength, validatorChain } from 'xnode-sdk/validators';
 *
 * const pin = validatorChain([digits(), stringLength({ min: 4, max: 4 })]);
 * pin('12a').map(({ code }) => code); // => ['notDigits', 'stringLengthTooShort']
 * ```
 */
export function validatorChain(links: readonly (Rule<Issues> | ValidatorLink<Rule<Issues>>)[]): Validator;
export function validatorChain(links: readonly (Rule | StandardSchemaV1 | ValidatorLink)[]): Validator<Verdict>;
export function validatorChain(links: readonly unknown[]): Validator<Verdict> {
  const steps = listOption('ValidatorChain', 'validators', links).map((given) => {
    const link: Record<string, unknown> = isRule(given) ? { validator: given } : Object(given);
    const breaks = link.breakChainOnFailure ?? link.break_chain_on_failure;
    return {
      validator: isRule(link.validator)
        ? toRule(link.validator)
        : invalidOption('ValidatorChain', 'validator', 'a function or a Standard Schema'),
      priority: numberOption('ValidatorChain', 'priority', link.priority, 1),
      breakChainOnFailure: booleanOption('ValidatorChain', 'breakChainOnFailure', breaks),
    };
  });
  const ordered = byPriority(steps, 1);
  return defineValidator((value, context) => runRules(ordered, value, context));
}

export function makeValidatorChain({ validators }: { validators: unknown[] }, maker: Maker<Rule>): Validator<Verdict> {
  const made = (link: unknown) =>
    isPlainObject(link) ? { ...link, validator: nestedRule(link.validator, maker) } : link;
  return validatorChain(validators.map((link) => (isRule(link) ? link : made(link))) as ValidatorLink[]);
}

/** A link written as `{ name, options, priority, break_chain_on_failure }`, or none if it is left to the server. */
function readLink(link: unknown, index: number, reading: RuleReading): unknown[] {
  if (!isPlainObject(link) || !link.name) return [link];
  // Laminas also finds this setting among the rule's own options.
  const settings = { ...Object(link.options), ...link };
  const breakChainOnFailure =
    settings.breakchainonfailure ?? settings.break_chain_on_failure ?? settings.breakChainOnFailure;
  const validator = reading.nested(link, `validators[${index}]`);
  return validator ? [{ validator, priority: link.priority, breakChainOnFailure }] : [];
}

/** Options whose `validators`, as far as they are written as `{ name, options }`, have become recipes. */
export function withLinkRecipes(rule: string, options: RuleOptions, reading: RuleReading): RuleOptions {
  const links = listOption(rule, 'validators', options.validators);
  return { ...options, validators: links.flatMap((link, index) => readLink(link, index, reading)) };
}

export const validatorChainRule: RuleDefinition = {
  name: 'ValidatorChain',
  options: ['validators'],
  prepare: (options, reading) => ({
    make: makeValidatorChain,
    options: withLinkRecipes('ValidatorChain', options, reading),
  }),
};
