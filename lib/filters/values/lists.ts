import { booleanOption, listOption } from '../../options/checks.js';
import { equalsLoosely, equalsStrictly } from '../../php/compare.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';

/** Options for `allowList` and `denyList`. */
export interface ListOptions {
  /** The values to look for. */
  list?: readonly unknown[];
  /** Compares with PHP's `===`, instead of its `==`, to which `'01'` is `1`. */
  strict?: boolean;
}

function membership(rule: string, options: ListOptions | undefined): (value: unknown) => boolean {
  const given = knownOptions(rule, options, 'list', 'strict');
  const list = listOption(rule, 'list', given.list, []);
  const equals = booleanOption(rule, 'strict', given.strict) ? equalsStrictly : equalsLoosely;
  return (value) => list.some((item) => equals(value, item));
}

/** Turns every value that is not in the list into `null`. */
export function allowList(options?: ListOptions): <Value>(value: Value) => Value | null {
  const isListed = membership('AllowList', options);
  return (value) => (isListed(value) ? value : null);
}

/** Turns every value that is in the list into `null`. */
export function denyList(options?: ListOptions): <Value>(value: Value) => Value | null {
  const isListed = membership('DenyList', options);
  return (value) => (isListed(value) ? null : value);
}

export const allowListRule: RuleDefinition = { name: 'AllowList', make: allowList, options: ['list', 'strict'] };

export const denyListRule: RuleDefinition = { name: 'DenyList', make: denyList, options: ['list', 'strict'] };
