import { fromBytes, toBytes } from '../bytes.js';
import type { TranslatedPattern } from './matcher.js';

/** An upper bound on how many characters before its start a match of `pattern` can look at. */
function reachBehind(pattern: string): number {
  if (!/\(\?<[=!]/.test(pattern)) return 1;
  return (pattern.match(/(?<=\{)\d+/g) ?? []).reduce((reach, count) => reach * (Number(count) || 1), pattern.length);
}

/**
 * Makes a function that lists the matches in a text as PHP finds them. After an empty match JavaScript moves on, where
 * PHP first tries for a longer match at the same place. `regExp` is the translation of `pattern`.
 */
function matchFinder(pattern: string, regExp: RegExp): (text: string) => Generator<RegExpExecArray> {
  const search = new RegExp(regExp, `${regExp.flags}g`);
  // Only an alternative or a lazy quantifier can put an empty match ahead of a longer one.
  const mayPreferEmpty = /[|?U]/.test(pattern);
  const reach = reachBehind(pattern);
  const retries: RegExp[] = [];

  // A RegExp can't ask where it started, but it can count back to the start of a text cut off just before.
  function findLonger(text: string, index: number): RegExpExecArray | null {
    const before = [...text.slice(Math.max(0, index - 2 * reach), index)].slice(-reach);
    const { length } = before;
    retries[length] ??= new RegExp(`(?:${regExp.source})(?<=[^]{${length + 1}})`, `${regExp.flags.replace('y', '')}y`);
    const retry = retries[length];
    retry.lastIndex = before.join('').length;
    const match = retry.exec(text.slice(index - retry.lastIndex));
    return match && Object.assign(match, { index });
  }

  return function* (text) {
    for (let index = 0; index <= text.length; ) {
      search.lastIndex = index;
      const match = search.exec(text);
      if (!match) return;
      yield match;
      index = match.index + match[0].length;
      if (match[0]) continue;
      const longer = mayPreferEmpty && findLonger(text, index);
      if (longer) yield longer;
      index += longer ? longer[0].length : (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
    }
  };
}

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
