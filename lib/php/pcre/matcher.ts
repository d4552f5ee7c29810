import { toBytes } from '../bytes.js';

/** A PCRE pattern in JavaScript's dialect. It is plain data, so a build can write it out. */
export interface TranslatedPattern {
  regExp: RegExp;
  /** Whether the pattern had the `u` flag. Without it, a text is matched as UTF-8 bytes. */
  unicode: boolean;
}

/**
 * `preg_match` for a pattern that is already translated.
 * A text that exhausts the engine's stack gives `undefined`, where PHP gives `false` instead of 0.
 */
export function translatedMatcher({ regExp, unicode }: TranslatedPattern): (text: string) => boolean | undefined {
  return (text) => {
    try {
      regExp.lastIndex = 0;
      return regExp.test(unicode ? text : toBytes(text));
    } catch {
      return undefined;
    }
  };
}
