import type { Scanner } from './scanner.js';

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
