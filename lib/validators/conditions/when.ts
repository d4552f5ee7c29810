// The rules that apply only while another field has some value. Their twins are in lib/laminas/src/Validator.
import { invalidOption } from '../../options/checks.js';
import { castToList } from '../../php/casts.js';
import { isScalar, type Scalar } from '../../php/types.js';
import type { Maker, Recipe, RuleDefinition } from '../../rules/definition.js';
import { passed, reporter } from '../reporter.js';
import { makeValidatorChain, withLinkRecipes } from '../structure/validator-chain.js';
import type { Context, Issues, MessageOptions, Rule } from '../types.js';
import { type FieldOption, isFilled, otherField, textsOf } from './other-field.js';

/** When a rule applies. With neither `is` nor `isNot`, it does so while the other field is filled in. */
export interface Condition extends FieldOption {
  /** The other field has this value, or one of these. `''` stands for blank or absent. */
  is?: Scalar | readonly Scalar[];
  /** The other field has none of these values. */
  isNot?: Scalar | readonly Scalar[];
}

const conditionOptions = ['field', 'is', 'isNot'];

function conditionOption(rule: string, condition: Condition): (context: Context | undefined) => boolean {
  const read = otherField(rule, condition);
  const { is, isNot } = condition;
  if (is == null && isNot == null) return (context) => isFilled(read(context));
  if (is != null && isNot != null) invalidOption(rule, 'isNot', 'left out when "is" is given');
  const given = castToList(is ?? isNot);
  if (!given.length || !given.every(isScalar)) {
    invalidOption(rule, is == null ? 'isNot' : 'is', 'a value or a list of values');
  }
  // An unticked checkbox sends 0, or nothing.
  const values = textsOf(given.includes(false) ? [...given, '0'] : given);
  return (context) => {
    const texts = textsOf(read(context)).filter(Boolean);
    const isAmong = texts.length ? texts.some((text) => values.includes(text)) : values.includes('');
    return isAmong === (is != null);
  };
}

/** Runs its validators while the condition holds. */
export function makeWhen(options: Condition & { validators: unknown[] }, maker: Maker<Rule>): Rule {
  const holds = conditionOption('When', options);
  const chain = makeValidatorChain(options, maker);
  return (value, context) => (holds(context) ? chain(value, context) : passed);
}

export const whenRule: RuleDefinition = {
  name: 'When',
  options: ['field', 'is', 'isNot', 'validators'],
  onlySpelled: ['field', 'is', 'isNot', 'validators'],
  prepare: (options, reading) => ({ make: makeWhen, options: withLinkRecipes('When', options, reading) }),
};

const defaults = { isEmpty: 'Fill in this field.' };

/** The options of RequiredIf. */
export type RequiredIfOptions = Condition & MessageOptions<keyof typeof defaults>;

/** Refuses a blank value while the condition holds. */
export function makeRequiredIf(options: RequiredIfOptions): Rule<Issues> {
  const holds = conditionOption('RequiredIf', options);
  const fail = reporter(defaults, options);
  return (value, context) => (holds(context) && !isFilled(value) ? fail('isEmpty') : passed);
}

interface Outcome {
  readonly value: unknown;
  readonly issues: readonly unknown[];
}

type Check = (raw: unknown, context: Context, run: unknown) => Outcome | Promise<Outcome>;

/** An input shows its validators no blank or absent value, so this asks RequiredIf once the input's own check is done. */
export function checkRequiredIf({ check, rule }: Record<'check' | 'rule', Recipe>, setup: MessageOptions): Check {
  const checkInput = check.make(check.options ?? {}, setup) as Check;
  const refuseBlank = makeRequiredIf({ translator: setup.translator, ...(rule.options as RequiredIfOptions) });
  return (raw, context, run) => {
    const conclude = (outcome: Outcome): Outcome =>
      outcome.issues.length
        ? outcome
        : { value: outcome.value, issues: refuseBlank(raw === undefined ? null : outcome.value, context) };
    const outcome = checkInput(raw, context, run);
    return outcome instanceof Promise ? outcome.then(conclude) : conclude(outcome);
  };
}

export const requiredIfRule: RuleDefinition = {
  name: 'RequiredIf',
  options: conditionOptions,
  onlySpelled: conditionOptions,
  prepare: (options) => ({ make: makeRequiredIf, options, aroundCheck: checkRequiredIf }),
};
