import { stringOption } from '../../options/checks.js';
import { whiteSpace } from '../../php/pattern-text.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import type { Conversion, Filter } from '../types.js';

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
export function trimWhiteSpace(): Conversion<string, string>;
export function trimWhiteSpace(): Filter {
  const trimAny = trimmer(`[${whiteSpace}]`);
  return (value) => {
    if (typeof value !== 'string') return value;
    // Nearly all text needs no pattern, which is slow: its ends are visible ASCII once plain spaces are skipped.
    let start = 0;
    let end = value.length;
    while (value[start] === ' ') start++;
    while (end > start && value[end - 1] === ' ') end--;
    const isDone =
      start === end || (isVisibleAscii(value.charCodeAt(start)) && isVisibleAscii(value.charCodeAt(end - 1)));
    return isDone ? value.slice(start, end) : trimAny(value);
  };
}

const isVisibleAscii = (code: number): boolean => code > 0x20 && code < 0x7f;

function trimmer(set: string): Conversion<string, string>;
function trimmer(set: string): Filter {
  // Without the lookbehind, an inner run would be read again from each of its characters.
  const ends = new RegExp(`^${set}+|(?<!${set})${set}+$`, 'gu');
  return (value) => (typeof value === 'string' ? value.replace(ends, '') : value);
}

export const stringTrimRule: RuleDefinition = {
  name: 'StringTrim',
  make: stringTrim,
  options: ['charlist'],
  prepare: (options) => (options.charlist == null ? { make: trimWhiteSpace } : { make: stringTrim, options }),
};
