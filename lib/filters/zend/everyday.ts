// ZF1's filters stand only in exports. Most are Laminas's behind a cast to text, so only the others are here.
import { castToString } from '../../php/casts.js';
import { equalsLoosely } from '../../php/compare.js';
import { quotePattern } from '../../php/pattern-text.js';
import { isArray } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { emptyKind, phpKinds } from '../../rules/option-values.js';
import { textFilter } from '../text-filter.js';
import type { Filter } from '../types.js';

/** What a filter throws when only the server knows its result. The field then passes. */
export const unknownResult = Symbol.for('xnode.unknownResult');

export function giveUp(): never {
  throw unknownResult;
}

/** The cast that ZF1's text filters start with. */
export const zf1ToString =
  ({ keepsArrays }: { keepsArrays?: boolean }): Filter =>
  (value) =>
    keepsArrays && isArray(value) ? value : castToString(value);

/** Stands for an application's own filter. `results` pairs the blank values that it was asked about with its answers. */
export const zf1OwnFilter =
  ({ results }: { results: readonly (readonly [unknown, unknown])[] }): Filter =>
  (value) =>
    (results.find(([given]) => given === value) ?? giveUp())[1];

/** ZF1 compares loosely with `'0'`, so `'0.0'` is a zero too. */
const kindOf = (value: unknown): string =>
  typeof value === 'string' && equalsLoosely(value, '0') ? 'zero' : emptyKind(value);

const nullKinds: Record<string, number> = { boolean: 1, integer: 2, array: 4, string: 8, zero: 16 };

/** `type` is a sum of the kinds of value that become null. */
export const zf1Null =
  ({ type }: { type: number }): Filter =>
  (value) =>
    type & (nullKinds[kindOf(value)] ?? 0) ? null : value;

interface BooleanOptions {
  /** A sum of the kinds of value that become false. */
  readonly type: number;
  /** Whether every other value becomes true. */
  readonly casting?: boolean;
  /** Words in lower case, such as `ja`, each with its meaning. The first that fits counts. */
  readonly words?: readonly (readonly [string, boolean])[];
}

export function zf1Boolean({ type, casting, words = [] }: BooleanOptions): Filter {
  const includes = (kind: string): boolean => !!(type & ((phpKinds as Record<string, number>)[kind] ?? 0));
  return (value) => {
    const text = typeof value === 'string' && value.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    const said = words.find(([word]) => word === text);
    if (said) return said[1];
    if (includes(kindOf(value))) return false;
    const isOne = text ? includes('zero') && equalsLoosely(text, '1') : value === 1 && includes('integer');
    return casting || isOne || value;
  };
}

/** ZF1 looks at bytes. So only ASCII letters are raised, and a separator goes wherever a letter's first byte follows. */
export function zf1CamelCase({ separator }: { separator: string }): Filter {
  const raise = (letter: string): string => letter.replace(/[a-z]/, (small) => small.toUpperCase());
  const wordStart = new RegExp(`${quotePattern(separator)}([a-zA-Z]|[^\\0-\\x7f\\u05c0-\\u05ff])`, 'g');
  return textFilter((text) => text.replace(wordStart, (_, letter: string) => raise(letter)).replace(/^./, raise));
}

export const zf1ToStringRule: RuleDefinition = { name: 'Zf1ToString', options: ['keepsArrays'], make: zf1ToString };
export const zf1OwnFilterRule: RuleDefinition = { name: 'Zf1OwnFilter', options: ['results'], make: zf1OwnFilter };
export const zf1NullRule: RuleDefinition = { name: 'Zf1Null', options: ['type'], make: zf1Null };
export const zf1BooleanRule: RuleDefinition = {
  name: 'Zf1Boolean',
  options: ['type', 'casting', 'words'],
  make: zf1Boolean,
};
export const zf1CamelCaseRule: RuleDefinition = { name: 'Zf1CamelCase', options: ['separator'], make: zf1CamelCase };
