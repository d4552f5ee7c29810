import { castToBool } from '../php/casts.js';
import { booleanOption, objectOption } from '../php/options.js';
import { knownOptions } from './known-options.js';
import { isEmptyOfKind, type TypeOption, typeOption } from './type-option.js';

const masks = {
  boolean: 1,
  integer: 2,
  float: 4,
  string: 8,
  zero: 16,
  array: 32,
  null: 64,
  php: 127,
  false: 128,
  localized: 256,
  all: 511,
};

/** Options for `boolean`. */
export interface BooleanOptions {
  /** Which values are false. The default, `php`, is all that PHP calls empty. `false` adds the word "false". */
  type?: TypeOption<keyof typeof masks>;
  /** With `false`, only the opposites (`1`, `'1'`, `'true'`) become true, and other values stay as they are. */
  casting?: boolean;
  /** Words and what they mean, such as `{ ja: true, nein: false }`. They count when `type` includes `localized`. */
  translations?: Record<string, boolean>;
}

/** Turns a value into `true` or `false`. */
export function boolean(options?: BooleanOptions & { casting?: true }): (value: unknown) => boolean;
/** Turns the values that it recognizes into `true` or `false`. */
export function boolean(options?: BooleanOptions): <Value>(value: Value) => Value | boolean;
export function boolean(options?: BooleanOptions): (value: unknown) => unknown {
  const given = knownOptions('Boolean', options, 'type', 'casting', 'translations');
  const includes = typeOption('Boolean', given.type ?? 'php', masks);
  const casting = booleanOption('Boolean', 'casting', given.casting, true);
  const translations = objectOption('Boolean', 'translations', given.translations);
  return (value) => {
    if (typeof value === 'string') {
      if (includes('localized') && Object.hasOwn(translations, value)) return castToBool(translations[value]);
      if (includes('false') && /^(true|false)$/i.test(value)) return /^t/i.test(value);
    }
    if (isEmptyOfKind(value, includes)) return false;
    // A one is true wherever the zero of its type is false.
    const isOne = value === 1 ? isEmptyOfKind(0, includes) : value === '1' && includes('zero');
    return casting || isOne || value;
  };
}
