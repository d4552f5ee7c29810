import { textOf } from '../../php/casts.js';
import { compareLoosely, equalsLoosely, equalsStrictly } from '../../php/compare.js';
import { whiteSpace } from '../../php/pattern-text.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { emptyKind, phpKinds } from '../../rules/option-values.js';
import { passed } from '../reporter.js';
import type { Rule } from '../types.js';
import { serverWords, type Worded } from './server-words.js';

const kinds: Record<string, number> = { ...phpKinds, space: 128 };

/** ZF1 compares loosely with `'0'`, so `'0.0'` is a zero too. */
function kindOf(value: unknown): string {
  if (typeof value !== 'string') return emptyKind(value);
  return /^[\t-\r ]+$/.test(value) ? 'space' : equalsLoosely(value, '0') ? 'zero' : emptyKind(value);
}

/** `type` is a sum of the kinds of value that count as empty. */
export function makeZf1NotEmpty(options: Worded & { type: number }): Rule {
  const fail = serverWords(options);
  return (value) => (options.type & (kinds[kindOf(value)] ?? 0) ? fail('isEmpty', value) : passed);
}

/** Counts code points. */
export function makeZf1StringLength(options: Worded & { min?: number; max?: number }): Rule {
  const { min = 0, max = Infinity } = options;
  const fail = serverWords(options);
  return (value) => {
    if (typeof value !== 'string') return fail('stringLengthInvalid');
    const { length } = [...value];
    return length < min
      ? fail('stringLengthTooShort', value)
      : length > max
        ? fail('stringLengthTooLong', value)
        : passed;
  };
}

interface LetterOptions extends Worded {
  readonly allowWhiteSpace?: boolean;
  /** Set for a visitor whose language is Chinese, Japanese or Korean. */
  readonly asciiOnly?: boolean;
}

const anythingBut = (characters: string, { allowWhiteSpace }: LetterOptions): RegExp =>
  new RegExp(`[^${characters}${allowWhiteSpace ? whiteSpace : ''}]`, 'gu');

export function makeZf1Alpha(options: LetterOptions): Rule {
  const others = anythingBut(options.asciiOnly ? 'a-zA-Z' : '\\p{L}', options);
  const fail = serverWords(options);
  return (value) => {
    if (typeof value !== 'string') return fail('alphaInvalid');
    if (value === '') return fail('alphaStringEmpty');
    return value.search(others) < 0 ? passed : fail('notAlpha', value);
  };
}

/** The text is compared loosely with its letters and digits, so `+5` passes. */
export function makeZf1Alnum(options: LetterOptions): Rule {
  const others = anythingBut(options.asciiOnly ? 'a-zA-Z\\d' : '\\p{L}\\p{N}', options);
  const fail = serverWords(options);
  return (value) => {
    const text = textOf(value);
    if (text === undefined) return fail('alnumInvalid');
    if (value === '') return fail('alnumStringEmpty');
    return equalsLoosely(value, text.replace(others, '')) ? passed : fail('notAlnum', value);
  };
}

/** The three rules of size use PHP's bare operators, so a text that is no number is compared as text. */
export function makeZf1Between(options: Worded & { min?: unknown; max?: unknown; inclusive?: boolean }): Rule {
  const { min, max, inclusive } = options;
  const isPast = (order: number): boolean => (inclusive ? order > 0 : order >= 0);
  const fail = serverWords(options);
  return (value) =>
    isPast(compareLoosely(min, value)) || isPast(compareLoosely(value, max))
      ? fail(inclusive ? 'notBetween' : 'notBetweenStrict', value)
      : passed;
}

export function makeZf1GreaterThan(options: Worded & { min?: unknown }): Rule {
  const fail = serverWords(options);
  return (value) => (compareLoosely(value, options.min) <= 0 ? fail('notGreaterThan', value) : passed);
}

export function makeZf1LessThan(options: Worded & { max?: unknown }): Rule {
  const fail = serverWords(options);
  return (value) => (compareLoosely(options.max, value) <= 0 ? fail('notLessThan', value) : passed);
}

export function makeZf1InArray(options: Worded & { haystack: readonly unknown[]; strict?: boolean }): Rule {
  const equals = options.strict ? equalsStrictly : equalsLoosely;
  const fail = serverWords(options);
  return (value) => (options.haystack.some((item) => equals(value, item)) ? passed : fail('notInArray', value));
}

/** Compares with the unfiltered value of the field that `token` names or, if none came, with `token` itself. */
export function makeZf1Identical(options: Worded & { token?: string | number; strict?: boolean }): Rule {
  const { token, strict } = options;
  const equals = strict ? equalsStrictly : equalsLoosely;
  const fail = serverWords(options);
  return (value, context = {}) => {
    const expected = Object.hasOwn(context, token ?? '') ? context[token ?? ''] : token;
    if (expected == null) return fail('missingToken', value);
    return equals(value, expected) ? passed : fail('notSame', value);
  };
}

export const zf1NotEmptyRule: RuleDefinition = { name: 'Zf1NotEmpty', options: ['type'], make: makeZf1NotEmpty };
export const zf1StringLengthRule: RuleDefinition = {
  name: 'Zf1StringLength',
  options: ['min', 'max'],
  make: makeZf1StringLength,
};
export const zf1AlphaRule: RuleDefinition = {
  name: 'Zf1Alpha',
  options: ['allowWhiteSpace', 'asciiOnly'],
  make: makeZf1Alpha,
};
export const zf1AlnumRule: RuleDefinition = {
  name: 'Zf1Alnum',
  options: ['allowWhiteSpace', 'asciiOnly'],
  make: makeZf1Alnum,
};
export const zf1BetweenRule: RuleDefinition = {
  name: 'Zf1Between',
  options: ['min', 'max', 'inclusive'],
  make: makeZf1Between,
};
export const zf1GreaterThanRule: RuleDefinition = {
  name: 'Zf1GreaterThan',
  options: ['min'],
  make: makeZf1GreaterThan,
};
export const zf1LessThanRule: RuleDefinition = { name: 'Zf1LessThan', options: ['max'], make: makeZf1LessThan };
export const zf1InArrayRule: RuleDefinition = {
  name: 'Zf1InArray',
  options: ['haystack', 'strict'],
  make: makeZf1InArray,
};
export const zf1IdenticalRule: RuleDefinition = {
  name: 'Zf1Identical',
  options: ['token', 'strict'],
  make: makeZf1Identical,
};
