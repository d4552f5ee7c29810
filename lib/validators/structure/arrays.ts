import { invalidOption, numberOption } from '../../options/checks.js';
import { debugType, isArray as isPhpArray } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { limitOptions } from '../comparison/bounds.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const notList = 'Give a list of values.';

const countDefaults = {
  notCountable: notList,
  notEquals: 'Choose exactly %count%.',
  greaterThan: 'Choose no more than %max%.',
  lessThan: 'Choose at least %min%.',
};

export function makeIsArray(options: MessageOptions<'NotArray'> = {}): Validator {
  const fail = reporter({ NotArray: notList }, options);
  return defineValidator((value) => (isPhpArray(value) ? passed : fail('NotArray', value, { type: debugType(value) })));
}

export const isArrayRule: RuleDefinition = { name: 'IsArray', make: makeIsArray };

/** Accepts what PHP receives as an array: a list or a plain object. */
export function isArray(options: MessageOptions<'NotArray'> = {}): Validator {
  return makeIsArray(checkedOptions(isArrayRule, options));
}

/** Options of {@link isCountable}. Messages may name `%count%`, `%min%` and `%max%`. */
export interface IsCountableOptions extends MessageOptions<keyof typeof countDefaults> {
  /** The exact number of items. It can't be combined with `min` or `max`. */
  count?: number;
  min?: number;
  max?: number;
}

export function makeIsCountable(options: IsCountableOptions = {}): Validator {
  const { min, max } = limitOptions('IsCountable', options.min, options.max);
  const count = options.count == null ? undefined : numberOption('IsCountable', 'count', options.count);
  if (count !== undefined && (options.min ?? options.max) != null) {
    invalidOption('IsCountable', 'count', 'left out when min or max is given');
  }
  const fail = reporter(countDefaults, options, { count, min, max });
  return defineValidator((value) => {
    if (!isPhpArray(value)) return fail('notCountable', value);
    const { length } = Array.isArray(value) ? value : Object.keys(value);
    if (length !== (count ?? length)) return fail('notEquals', value);
    if (length > max) return fail('greaterThan', value);
    return length < min ? fail('lessThan', value) : passed;
  });
}

export const isCountableRule: RuleDefinition = {
  name: 'IsCountable',
  make: makeIsCountable,
  options: ['count', 'min', 'max'],
  onlySpelled: ['count', 'min', 'max'],
};

/** Accepts a list or a plain object with the right number of items. */
export function isCountable(options: IsCountableOptions = {}): Validator {
  return makeIsCountable(checkedOptions(isCountableRule, options));
}
