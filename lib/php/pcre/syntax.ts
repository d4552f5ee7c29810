import type { Scanner } from './scanner.js';
import { shorthandSet } from './sets.js';

/** Translates `^`, `$`, `\A`, `\Z`, `\z`, `\b` or `\B`. For PCRE only `\n` ends a line. */
export function translateAnchor(anchor: string, flags: string): string {
  const multiline = flags.includes('m');
  if (anchor === '^' && multiline) return '(?:^|(?<=\\n)(?!$))';
  if (anchor === '$' && multiline) return '(?=\\n|$)';
  if (anchor === '^' || anchor === '\\A') return '^';
  if (anchor === '\\z' || (anchor === '$' && flags.includes('D'))) return '$';
  if (anchor === '$' || anchor === '\\Z') return '(?=\\n?$)';
  if (!flags.includes('u')) return anchor;
  const word = `[${shorthandSet('w', true)}]`;
  return `(?${anchor === '\\b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
}

/** What follows a group's `(`. */
export interface GroupOpening {
  /** What stands after `(?` in JavaScript too: `=`, `!`, `<=` or `<!` for a lookaround, `>` for atomic, `:` for plain. */
  kind?: string | undefined;
  name?: string | undefined;
  /** The flags that hold from here on. */
  flags: string;
  /** Whether it was `(?i)` or the like, which has no inside and sets the flags for the rest of the group around it. */
  setsFlagsOnly?: boolean;
}

/** Reads from just after a `(`, where `flags` hold. A group with no `kind` is one that may capture. */
export function readGroupOpening({ take, refuse }: Scanner, flags: string): GroupOpening {
  if (take(/^(?![?*])/)) return { flags };
  const kind = take(/^\?(<?[=!]|>)/)?.[1];
  if (kind) return { kind, flags };
  const name = take(/^\?(?:P?<|')(\w+)[>']/)?.[1];
  if (name) return { name, flags };

  const [, resets, turnedOn = '', turnedOff = '', end] =
    take(/^\?(\^?)(?!\w*xx)([imnsxJU]*)(?:-([imnsxJU]*))?([:)])/) ??
    refuse(`the unsupported group (${take(/^..?[^()]{0,20}\)?/s)}`);
  const kept = resets ? flags.replace(/[imnsx]/g, '') : flags;
  const changed = [...kept, ...turnedOn].filter((flag) => !turnedOff.includes(flag));
  return { kind: ':', flags: changed.join(''), setsFlagsOnly: end === ')' };
}

/** How often the part before it may match. */
export interface Quantifier {
  /** As written, which JavaScript reads alike: `*`, `+`, `?` or `{2,5}`. */
  text: string;
  min: number;
  /** Whether the number of rounds is open, as for all but `?` and `{3}`. */
  isOpen: boolean;
}

/** Reads a quantifier, without the `?` or `+` that may follow it. */
export function readQuantifier({ take }: Scanner): Quantifier | undefined {
  const match = take(/^(?:[*+?]|\{(\d+)(?:,\d*)?\})/);
  if (!match) return undefined;
  const [text, min = text === '+' ? 1 : 0] = match;
  return { text, min: Number(min), isOpen: /[*+,]/.test(text) };
}
