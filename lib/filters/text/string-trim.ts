import { stringOption } from '../../php/options.js';
import { whiteSpace } from '../../php/white-space.js';
import { knownOptions } from '../known-options.js';
import type { Conversion } from '../types.js';

/** Options for `stringTrim`. */
export interface StringTrimOptions {
  /** The characters to strip, instead of white space. Each stands for itself: there are no ranges. */
  charlist?: string | null;
}

/**
 * Strips white space, Unicode's included, from both ends of a string.
 *
 * @example
 * ```ts
 * import { stringTrim } from 'xnode-sdk/filters';
 *
 * stringTrim()(' Ana '); // => 'Ana'
 * stringTrim({ charlist: '/' })('/docs/'); // => 'docs'
 * ```
 */
export function stringTrim(options?: StringTrimOptions): Conversion<string, string> {
  const { charlist } = knownOptions('StringTrim', options, 'charlist');
  const characters = stringOption('StringTrim', 'charlist', charlist, '').replace(/[\\\]^-]/g, '\\$&');
  return trimmer(`[${characters || whiteSpace}]`);
}

/** `stringTrim` with no options, for a bundle that needs no code to check them. */
export function trimWhiteSpace(): Conversion<string, string> {
  return trimmer(`[${whiteSpace}]`);
}

function trimmer(set: string): Conversion<string, string> {
  // Without the lookbehind, an inner run would be read again from each of its characters.
  const ends = new RegExp(`^${set}+|(?<!${set})${set}+$`, 'gu');
  return (value) => (typeof value === 'string' ? value.replace(ends, '') : value) as never;
}
