// Unicode's rules for grapheme clusters (UAX #29). Intl.Segmenter has them too, but some engines lack it, and it takes
// seconds over a long text.

// The kinds of code point.
const plain = 1;
const control = 2;
const prefix = 3;
const flagHalf = 4;
const pictograph = 5;
const consonant = 6;
const hangulLead = 7;
const hangulVowel = 8;
const hangulTail = 9;
const openSyllable = 10;
const closedSyllable = 11;
const mark = 12;
const weakMark = 13;
const virama = 14;

const kindPatterns: [kind: number, pattern: RegExp][] = [
  // Unlike other marks, the zero-width joiner and the nuktas don't end a cluster of consonants.
  [weakMark, /\u200d|[\u093c\u09bc\u0abc\u0b3c]/],
  [virama, /[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]/],
  [mark, /[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u0e33\u0eb3]/u],
  [prefix, /[\u0600-\u0605\u06dd\u070f]/],
  [control, /[\p{Cc}\p{Cf}\u2028\u2029]/u],
  [flagHalf, /\p{Regional_Indicator}/u],
  [pictograph, /\p{Extended_Pictographic}/u],
  [consonant, /[क-हক-হક-હକ-ହక-హക-ഺ]/],
  [hangulLead, /[\u1100-\u115f]/],
  [hangulVowel, /[\u1160-\u11a7]/],
  [hangulTail, /[\u11a8-\u11ff]/],
];

function kindOf(codePoint: number): number {
  // Every 28th Hangul syllable has no final consonant.
  if (codePoint >= 0xac00 && codePoint <= 0xd7a3) return (codePoint - 0xac00) % 28 ? closedSyllable : openSyllable;
  const character = String.fromCodePoint(codePoint);
  return kindPatterns.find(([, pattern]) => pattern.test(character))?.[0] ?? plain;
}

function continuesSyllable(previous: number, kind: number): boolean {
  if (previous === hangulLead) return kind >= hangulLead && kind !== hangulTail;
  if (previous === hangulVowel || previous === openSyllable) return kind === hangulVowel || kind === hangulTail;
  return kind === hangulTail && (previous === hangulTail || previous === closedSyllable);
}

/** Below U+0300, only CR and LF join into one. */
const standsAlone = (code: number): boolean => code < 0x300 && code !== 0x0d;

/** How many characters a person sees in `text`, like PHP's `grapheme_strlen`. It may stop once it has counted `enough`. */
export function countCharacters(text: string, enough = Infinity): number {
  let simple = 0;
  while (simple < enough && simple < text.length && standsAlone(text.charCodeAt(simple))) simple++;
  if (simple >= enough || simple === text.length) return simple;
  // A long text repeats its characters, so it pays to look each up once.
  const kinds = new Uint8Array(text.length > 200 ? 0x20000 : 0);
  let count = 0;
  let previous = control;
  let last = 0;
  let base = plain;
  let hasVirama = false;
  for (let index = 0; index < text.length && count < enough; index++) {
    const codePoint = text.codePointAt(index) as number;
    const kind = kinds[codePoint] || kindOf(codePoint);
    kinds[codePoint] = kind;
    const followsJoiner = last === 0x200d;
    const continues =
      previous === control || kind === control
        ? last === 0x0d && codePoint === 0x0a
        : kind >= mark ||
          previous === prefix ||
          (kind === pictograph && base === pictograph && followsJoiner) ||
          (kind === consonant && base === consonant && hasVirama) ||
          (kind === flagHalf && previous === flagHalf) ||
          continuesSyllable(previous, kind);
    if (!continues) count++;
    const endsSequence = base === consonant ? kind === mark : followsJoiner;
    if (kind < mark || !continues || endsSequence) base = kind;
    hasVirama = kind === virama || (hasVirama && kind >= mark);
    // A flag is complete after two halves.
    previous = kind === flagHalf && previous === flagHalf ? plain : kind;
    last = codePoint;
    if (codePoint > 0xffff) index++;
  }
  return count;
}
