import type { StandardSchemaV1 } from '@standard-schema/spec';
import { booleanOption, invalidOption, listOption, numberOption } from '../../php/options.js';
import { byPriority } from '../../php/priority.js';
import { defineValidator } from '../define-validator.js';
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

/** Runs several rules or Standard Schemas, and gathers their issues. It waits only if one of them does. */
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
