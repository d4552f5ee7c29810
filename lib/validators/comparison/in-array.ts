import { booleanOption, listOption } from '../../options/checks.js';
import { textOf } from '../../php/casts.js';
import { equalsLoosely, equalsStrictly } from '../../php/compare.js';
import { isArray } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = { notInArray: 'Choose one of the options.' };

/** Options of {@link inArray}. */
export interface InArrayOptions extends MessageOptions<keyof typeof defaults> {
  /** The allowed values. */
  haystack: readonly unknown[] | Readonly<Record<string, unknown>>;
  /** `true` also compares types. With `-1` and no `recursive`, Laminas accepts every value, and so does this. */
  strict?: boolean | 1 | 0 | -1;
  /** Also looks inside nested arrays. */
  recursive?: boolean;
}

const leaves = (item: unknown): unknown[] => (isArray(item) ? Object.values(item).flatMap(leaves) : [item]);

export function makeInArray(options: InArrayOptions): Validator {
  const given = listOption('InArray', 'haystack', options.haystack);
  const recursive = booleanOption('InArray', 'recursive', options.recursive);
  const unguarded = options.strict === -1;
  const strict = !unguarded && booleanOption('InArray', 'strict', options.strict);
  const equals = strict ? equalsStrictly : equalsLoosely;
  // Comparing numbers as text keeps 0 from matching null.
  const comparable = (item: unknown): unknown => (strict || unguarded ? item : (textOf(item) ?? item));
  const haystack = recursive ? leaves(given) : given;
  const exact = new Set(haystack.map(comparable));
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    const needle = comparable(value);
    if (exact.has(needle) || (unguarded && !recursive)) return passed;
    // Two different texts are equal only as numbers. Asking that first reads a long value once, not once for each item.
    const number = typeof needle === 'string' && Number(needle);
    const mayEqual = (item: unknown): boolean =>
      number === false || textOf(item) === undefined || Number(item) === number;
    return haystack.some((item) => mayEqual(item) && equals(item, needle)) ? passed : fail('notInArray', value);
  });
}

export const inArrayRule: RuleDefinition = {
  name: 'InArray',
  make: makeInArray,
  options: ['haystack', 'strict', 'recursive'],
};

/**
 * Accepts one of the values in `haystack`. By default `'1'` and `1` are the same, as they are to PHP's `==`.
 *
 * @example
 * ```ts
 * import { inArray } from 'xnode-sdk/validators';
 *
 * const size = inArray({ haystack: ['S', 'M', 'L'] });
 * size('M'); // => []
 * size('XL')[0]?.code; // => 'notInArray'
 * ```
 */
export function inArray(options: InArrayOptions): Validator {
  return makeInArray(checkedOptions(inArrayRule, options));
}
