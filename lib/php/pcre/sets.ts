// A set is the inside of a JavaScript character class, so a leading ^ negates it.

/** What `\v` matches. */
export const verticalSpace = '\\n-\\r\\x85\\u2028\\u2029';
const horizontalSpace = '\\t\\p{Zs}\\u180e';
const unprintable = '^\\p{Cc}\\p{Cn}\\p{Co}\\u2028\\u2029\\u061c\\u2066-\\u2069';

/** The POSIX classes under the `u` flag. Without it, each is its ASCII part. */
const posixSets = new Map([
  ['alnum', '\\p{L}\\p{N}'],
  ['alpha', '\\p{L}'],
  ['ascii', '\\0-\\x7f'],
  ['blank', horizontalSpace],
  ['cntrl', '\\p{Cc}'],
  ['digit', '\\p{Nd}'],
  ['graph', `${unprintable}\\p{Zs}\\u180e`],
  ['lower', '\\p{Ll}'],
  ['print', unprintable],
  ['punct', '\\p{P}$+<=>^`|~'],
  ['space', horizontalSpace + verticalSpace],
  ['upper', '\\p{Lu}'],
  ['word', '\\p{L}\\p{N}_'],
  ['xdigit', '\\dA-Fa-f'],
]);

/** One character, written so that it means itself both inside and outside a class. */
export const literal = (code: number): string => `\\u{${code.toString(16)}}`;

/** The characters that are not in `set`. */
export const negate = (set: string): string => (set[0] === '^' ? set.slice(1) : `^${set}`);

/** The stretches of Unicode that hold letters with more than one case. Going through all of it would be slow. */
const casedRanges = [
  [0, 0x58f],
  [0x10a0, 0x10ff],
  [0x13a0, 0x13ff],
  [0x1c80, 0x21ff],
  [0x24b0, 0x24ff],
  [0x2c00, 0x2d2f],
  [0xa640, 0xa7ff],
  [0xab30, 0xabbf],
  [0xfb00, 0xfb1f],
  [0xff20, 0xff5f],
  [0x10400, 0x105bf],
  [0x10c80, 0x10d8f],
  [0x118a0, 0x118ff],
  [0x16e40, 0x16edf],
  [0x1e900, 0x1e95f],
] as const;

function charactersIn([first, last]: readonly [number, number]): string {
  let characters = '';
  for (let code = first; code <= last; code++) characters += String.fromCodePoint(code);
  return characters;
}

const ascii = [0, 0x7f] as const;

/** The members of `set` that are among `characters`, as a set. */
function among(characters: string, set: string, flags = 'gu'): string {
  return (characters.match(new RegExp(`[${set}]`, flags)) ?? []).join('').replace(/[-[-^]/g, '\\$&');
}

/**
 * Makes a function that adds every other case of the members of a set. JavaScript's own `i` flag won't do: it can't
 * cover just a part of a pattern, and it would also fold bytes past ASCII and `\p{Lu}`.
 */
export function caseWidener(unicode: boolean): (set: string) => string {
  // Most patterns have no caseless part, so the letters are listed only when one comes.
  let letters: string | undefined;
  return (set) => {
    letters ??= unicode ? among(casedRanges.map(charactersIn).join(''), '\\p{CWCM}') : charactersIn(ascii);
    return set + among(letters, set, 'giu');
  };
}

/** The set for `[:name:]`. */
export function posixSet(name: string, unicode: boolean): string | undefined {
  const set = posixSets.get(name);
  return unicode ? set : set && among(charactersIn(ascii), set);
}

/** The set for `\d`, `\h`, `\s`, `\v` or `\w`. */
export function shorthandSet(letter: string, unicode: boolean): string | undefined {
  if (letter === 'h') return horizontalSpace;
  if (letter === 'v') return verticalSpace;
  return posixSet(letter === 'd' ? 'digit' : letter === 's' ? 'space' : 'word', unicode);
}

/** The set for `\p{name}`: a category, a binary property, or a script with the characters it shares with others. */
export function propertySet(name: string): string | undefined {
  const own = posixSets.get({ Xan: 'alnum', Xps: 'space', Xsp: 'space', Xwd: 'word' }[name] as string);
  const spelled = name.replace('L&', 'LC').replace(':', '=');
  const candidates = [spelled, spelled.toLowerCase().replace(/(^|_)./g, (initial) => initial.toUpperCase())];
  return (
    own ??
    candidates
      .flatMap((property) => [`\\p{${property}}`, `\\p{sc=${property}}\\p{scx=${property}}`])
      .find((set) => {
        try {
          return new RegExp(set, 'u');
        } catch {
          return false;
        }
      })
  );
}
