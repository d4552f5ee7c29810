import { fromBytes, toBytes } from '../bytes.js';
import { matchFinder } from './find-all.js';
import type { TranslatedPattern } from './matcher.js';

/** A pattern and its replacement in JavaScript's dialect, as plain data. */
export interface TranslatedReplacement extends TranslatedPattern {
  /** The pattern as PHP has it. */
  pattern: string;
  /** The replacement's texts, and the numbers of the groups between them. */
  parts: (string | number)[];
}

/**
 * `preg_replace` for a pattern that is already translated. Where a pattern without `u` cuts a character in two, the
 * stray bytes become U+FFFD. A text that exhausts the engine's stack gives `''`, where PHP gives `null`: it is never
 * passed on unfiltered.
 */
export function translatedReplacer(translated: TranslatedReplacement): (text: string) => string {
  const { pattern, regExp, unicode, parts } = translated;
  const findAll = matchFinder(pattern, regExp);

  function replaceAll(text: string): string {
    let result = '';
    let end = 0;
    for (const match of findAll(text)) {
      result += text.slice(end, match.index);
      for (const part of parts) result += typeof part === 'string' ? part : captured(match, part);
      end = match.index + match[0].length;
    }
    return result + text.slice(end);
  }

  return (text) => {
    try {
      return unicode ? replaceAll(text) : fromBytes(replaceAll(toBytes(text)));
    } catch {
      return '';
    }
  };
}

function captured(match: RegExpExecArray, group: number): string {
  return group === 0 ? match[0] : (match.groups?.[`g${group}`] ?? '');
}
