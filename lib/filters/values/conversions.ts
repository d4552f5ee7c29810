import { booleanOption, objectOption } from '../../options/checks.js';
import { castToBool, castToFloat, castToInt } from '../../php/casts.js';
import { isScalar, type Scalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { bareListAs, knownOptions } from '../../rules/option-names.js';
import { emptyKind, phpKinds, type TypeOption, typeOption } from '../../rules/option-values.js';
import type { Conversion, Filter } from '../types.js';

/** Casts to a whole number as PHP does: `'3.99'` is 3, `'12abc'` is 12 and `'abc'` is 0. */
export function toInt(): Conversion<Scalar, number>;
export function toInt(): Filter {
  return (value) => (isScalar(value) ? castToInt(value) : value);
}

/** Casts to a number as PHP does: `'1.5kg'` is 1.5, `'1,5'` is 1 and `'abc'` is 0. */
export function toFloat(): Conversion<Scalar, number>;
export function toFloat(): Filter {
  return (value) => (isScalar(value) ? castToFloat(value) : value);
}

const masks = { boolean: 1, integer: 2, array: 4, string: 8, zero: 16, float: 32, all: 63 };

/** Options for `toNull`. */
export interface ToNullOptions {
  /** Which empty values become `null`: `false`, `0`, `[]`, `''`, `'0'` (`zero`), or `all`, the default. */
  type?: TypeOption<keyof typeof masks>;
}

/**
 * Turns empty values into `null`.
 *
 * @example
 * ```ts
 * import { toNull } from 'xnode-sdk/filters';
 *
 * toNull()('0'); // => null
 * toNull({ type: 'string' })('0'); // => '0'
 * ```
 */
export function toNull(options?: ToNullOptions): <Value>(value: Value) => Value | null {
  const { type } = knownOptions('ToNull', bareListAs('type', options), 'type');
  const includes = typeOption('ToNull', type ?? 'all', masks);
  return (value) => (includes(emptyKind(value)) ? null : value);
}

const ownKinds = { false: 128, localized: 256, all: 511 };

/** Options for `boolean`. */
export interface BooleanOptions {
  /** Which values are false. The default, `php`, is all that PHP calls empty. `false` adds the word "false". */
  type?: TypeOption<keyof typeof phpKinds | keyof typeof ownKinds>;
  /** With `false`, only the opposites (`1`, `'1'`, `'true'`) become true, and other values stay as they are. */
  casting?: boolean;
  /** Words and what they mean, such as `{ ja: true, nein: false }`. They count when `type` includes `localized`. */
  translations?: Record<string, boolean>;
}

const booleanOptions = ['type', 'casting', 'translations'] as const;

/** Turns a value into `true` or `false`. */
export function boolean(options?: BooleanOptions & { casting?: true }): (value: unknown) => boolean;
/** Turns the values that it recognizes into `true` or `false`. */
export function boolean(options?: BooleanOptions): <Value>(value: Value) => Value | boolean;
export function boolean(options?: BooleanOptions): (value: unknown) => unknown {
  const given = knownOptions('Boolean', bareListAs('type', options), ...booleanOptions);
  const includes = typeOption('Boolean', given.type ?? 'php', { ...phpKinds, ...ownKinds });
  const casting = booleanOption('Boolean', 'casting', given.casting, true);
  const translations = objectOption('Boolean', 'translations', given.translations);
  return (value) => {
    if (typeof value === 'string') {
      if (includes('localized') && Object.hasOwn(translations, value)) return castToBool(translations[value]);
      if (includes('false') && /^(true|false)$/i.test(value)) return /^t/i.test(value);
    }
    if (includes(emptyKind(value))) return false;
    // A one is true wherever the zero of its type is false.
    const isOne = value === 1 ? includes('integer') : value === '1' && includes('zero');
    return casting || isOne || value;
  };
}

export const toIntRule: RuleDefinition = { name: 'ToInt', make: toInt };

export const toFloatRule: RuleDefinition = { name: 'ToFloat', make: toFloat };

export const toNullRule: RuleDefinition = { name: 'ToNull', make: toNull, options: ['type'], onlySpelled: ['type'] };

export const booleanRule: RuleDefinition = {
  name: 'Boolean',
  make: boolean,
  options: booleanOptions,
  onlySpelled: booleanOptions,
};
