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
