import { emptyKind, type TypeOption, typeOption } from '../../rules/empty-kinds.js';
import { bareListAs, knownOptions } from '../known-options.js';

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
