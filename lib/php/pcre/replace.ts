import { fromBytes, toBytes } from '../bytes.js';
import { matchFinder } from './find-all.js';
import { scan } from './scanner.js';
import { translate } from './translate.js';

/** A replacement as its texts and the numbers of the groups between them. */
function parseReplacement(replacement: string): (string | number)[] {
  return Array.from(
    replacement.matchAll(/\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}|.[^\\$]*/gs),
    ([text, escaped, bare, braced]) => ((bare ?? braced) ? Number(bare ?? braced) : (escaped ?? text)),
  );
}

/**
 * `preg_replace` for one pattern and its replacement, in which `$1`, `\1` and `${1}` stand for a group and `$0` for
 * the match. Where a pattern without `u` cuts a character in two, the stray bytes become U+FFFD.
 * A text that exhausts the engine's stack gives `''`, where PHP gives `null`: it is never passed on unfiltered.
 *
 * @throws SyntaxError naming the construct, when the pattern is malformed or can't be translated faithfully.
 */
export function pregReplacer(pattern: string, replacement: string): (text: string) => string {
  const scanner = scan(pattern);
  const { unicode, refuse } = scanner;
  const { regExp, loops, hasEmptyLoop } = translate(scanner);
  const parts = parseReplacement(unicode ? replacement : toBytes(replacement));
  if (hasEmptyLoop) refuse('a repeated group that can match nothing');
  // JavaScript forgets a group's capture at each round of a repetition, and PCRE keeps it.
  for (const group of parts.filter((part) => typeof part === 'number')) {
    if (loops.some(([before, after, certain]) => group > before && group <= after && !certain.includes(group))) {
      refuse(`a repetition that may lose the capture of group ${group}, which the replacement uses`);
    }
  }
  const findAll = matchFinder(pattern, regExp);

  function replaceAll(text: string): string {
    let [result, end] = ['', 0];
    for (const { 0: whole, index, groups } of findAll(text)) {
      result += text.slice(end, index);
      for (const part of parts) result += typeof part === 'string' ? part : part ? (groups?.[`g${part}`] ?? '') : whole;
      end = index + whole.length;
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
