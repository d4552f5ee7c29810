import { toBytes } from '../bytes.js';

/** A PCRE pattern in JavaScript's dialect. It is plain data, so a build can write it out. */
export interface TranslatedPattern {
  regExp: RegExp;
  /** Whether the pattern had the `u` flag. Without it, a text is matched as UTF-8 bytes. */
  unicode: boolean;
}

type Matcher = (text: string) => boolean | undefined;

/** A text that exhausts the engine's stack gives `undefined`, where PHP gives `false` instead of 0. */
export function regExpMatcher(regExp: RegExp): Matcher {
  return (text) => {
    try {
      regExp.lastIndex = 0;
      return regExp.test(text);
    } catch {
      return undefined;
    }
  };
}

/** `preg_match` for a pattern that is already translated. */
export function translatedMatcher({ regExp, unicode }: TranslatedPattern): Matcher {
  const matches = regExpMatcher(regExp);
  return unicode ? matches : (text) => matches(toBytes(text));
}
