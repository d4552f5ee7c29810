import { translateAnchor } from './anchors.js';
import { readCharacter, readClass } from './characters.js';
import type { Scanner } from './scanner.js';
import { literal, verticalSpace, withOtherCases } from './sets.js';

/** A pattern in JavaScript's dialect. PCRE's group 1 is the named group `g1`, and so on. */
export interface Translation {
  regExp: RegExp;
  /** For each repetition: how many groups open before it and by its end, and those in it that capture as in PCRE. */
  loops: [before: number, after: number, certain: number[]][];
  /** Whether a repeated group can match nothing. PCRE then ends the repetition, and JavaScript looks further. */
  hasEmptyLoop: boolean;
}

/** Part of a translation, and whether it can match without consuming a character. */
type Piece = [source: string, canBeEmpty?: boolean];

const maxGroups = 1000;

/** Stands among the flags while the inside of a lookbehind is read. */
const behind = '<';

/** Reads a whole pattern, and gives a `RegExp` that matches the same texts or throws. */
export function translate(scanner: Scanner): Translation {
  const { take, refuse, unicode } = scanner;
  const groupNames: (string | undefined)[] = [];
  const groupCanBeEmpty: boolean[] = [];
  const loops: Translation['loops'] = [];
  /** The groups that must have matched, for the match to get as far as the pattern has been read. */
  const certainGroups: number[] = [];
  let { flags } = scanner;
  let [groupsOpened, atomicGroups] = [0, 0];
  let [hasEmptyLoop, needsCase, hasCaselessReference] = [false, false, false];

  const has = (flag: string) => flags.includes(flag);

  function skipComments(): void {
    while (take(/^\(\?#[^)]*\)/) || (has('x') && take(/^(?:[\t-\r \x85\u200e\u200f\u2028\u2029]|#[^\n]*)/)));
  }

  // A lookahead is never backtracked into. A lookbehind has a fixed length, so it has nothing to give back.
  function atomic(source: string): string {
    return has(behind) ? `(?:${source})` : `(?:(?=(?<a${++atomicGroups}>${source}))\\k<a${atomicGroups}>)`;
  }

  function readAlternatives(): Piece {
    const certainBefore = certainGroups.length;
    let [source, canBeEmpty, branches] = ['', false, 0];
    do {
      if (branches++) source += '|';
      certainGroups.length = certainBefore;
      let branchCanBeEmpty = true;
      for (skipComments(); !take(/^(?=[|)]|$)/); skipComments()) {
        const piece = readRepetition();
        source += piece[0];
        branchCanBeEmpty &&= !!piece[1];
      }
      canBeEmpty ||= branchCanBeEmpty;
    } while (take(/^\|/));
    if (branches > 1) certainGroups.length = certainBefore;
    return [source, canBeEmpty];
  }

  function readRepetition(): Piece {
    const [certainBefore, groupsBefore] = [certainGroups.length, groupNames.length];
    let [source, canBeEmpty] = readAtom();
    skipComments();
    const quantifier = take(/^(?:[*+?]|\{\d+(?:,\d*)?\})/)?.[0];
    if (!quantifier) return [source, canBeEmpty];
    skipComments();
    const mode = take(/^[+?]/)?.[0];
    const lazy = mode !== '+' && (mode === '?') !== has('U');

    if (quantifier === '?') {
      // Unlike ?, an alternative takes an empty match of the atom as PCRE does.
      source = lazy ? `(?:|${source})` : `(?:${source}|)`;
    } else {
      source = `(?:${source})${quantifier}${lazy ? '?' : ''}`;
      if (canBeEmpty && /[*+,]/.test(quantifier)) hasEmptyLoop = true;
      // A lookbehind runs backwards, so there a group ends up with the first round's capture instead of the last.
      loops.push([groupsBefore, groupNames.length, has(behind) ? [] : certainGroups.slice(certainBefore)]);
    }
    if (/^[*?]|\{0+\b/.test(quantifier)) [canBeEmpty, certainGroups.length] = [true, certainBefore];
    return [mode === '+' ? atomic(source) : source, canBeEmpty];
  }

  function readGroup(): Piece {
    const [outerFlags, certainBefore] = [flags, certainGroups.length];
    const [opening, kind, name, reset, on = '', off = '', end] =
      take(/^(?:\?(?:(<?[=!]|>)|(?:P?<|')(\w+)[>']|(\^?)(?!\w*xx)([imnsxJU]*)(?:-([imnsxJU]*))?([:)]))|(?![?*]))/) ??
      refuse(`the unsupported group (${take(/^..?[^()]{0,20}\)?/s)}`);
    flags = (reset ? flags.replace(/[imnsx]/g, '') + on : flags + on).replace(new RegExp(`[${off}]`, 'g'), '');
    if (end === ')') return ['', true];

    const looks = !!kind && kind !== '>';
    if (looks) flags = kind[1] ? flags + behind : flags.replaceAll(behind, '');
    if (name && groupNames.includes(name)) refuse(`two groups named ${name}`);
    const group = (name || !(opening || has('n'))) && groupNames.push(name);
    if (++groupsOpened > maxGroups) refuse(`over ${maxGroups} groups`);
    const [source, canBeEmpty] = readAlternatives();
    if (!take(/^\)/)) refuse('no closing )');
    flags = outerFlags;

    if (group) {
      certainGroups.push(group);
      groupCanBeEmpty[group] = !!canBeEmpty;
    }
    if (kind?.includes('!')) certainGroups.length = certainBefore;
    return [
      kind === '>' ? atomic(source) : `(?${group ? `<g${group}>` : (kind ?? ':')}${source})`,
      looks || canBeEmpty,
    ];
  }

  function readBackReference(): Piece | undefined {
    // From \10 up, the digits are an octal character unless that many groups have been opened.
    const digits = take(/^(?=\\([1-7]\d+))/)?.[1];
    if (Number(digits) > groupNames.length) return;
    const match = take(/^(?:\\([1-9]\d*)|\\g(-?\d+)|\\(?:g\{|k[{<'])(-?\w+)[}>']|\(\?P=(\w+)\))/);
    if (!match) return;
    const target = match.slice(1).join('');
    const number = Number(target);
    const group = number < 0 ? groupNames.length + 1 + number : number || groupNames.indexOf(target) + 1;
    // A reference to a group that has not matched fails in PCRE and succeeds in JavaScript.
    if (!certainGroups.includes(group)) refuse(`the back reference ${match[0]} to a group that may not have matched`);
    if (has(behind)) refuse(`the back reference ${match[0]} in a lookbehind`);
    if (has('i')) hasCaselessReference = true;
    else needsCase = true;
    return [`\\k<g${group}>`, groupCanBeEmpty[group]];
  }

  function readAtom(): Piece {
    const reference = readBackReference();
    if (reference) return reference;
    const stray = take(/^(?:(?:[$^]|\\[AZzbB])?(?:[*+?]|\{\d+(?:,\d*)?\})|\[:\w+:\])/);
    if (stray) refuse(`a misplaced ${stray[0]}`);
    if (take(/^\(/)) return readGroup();
    const anchor = take(/^(?:[$^]|\\[AZzbB])/)?.[0];
    if (anchor) return [translateAnchor(anchor, flags), true];
    if (has('s') && take(/^\./)) return ['[^]'];
    if (take(/^(?:\.|\\N(?!\{\D))/)) return ['[^\\n]'];
    if (take(/^\\R/)) return [`(?:\\r\\n|(?!\\r\\n)[${verticalSpace}])`];

    needsCase ||= !has('i');
    if (take(/^\[/)) return [readClass(scanner, has('i'))];
    const read = readCharacter(scanner);
    return [`[${typeof read === 'string' ? read : has('i') ? withOtherCases(literal(read), unicode) : literal(read)}]`];
  }

  let [source, canBeEmpty] = readAlternatives();
  if (take(/^\)/)) refuse('a misplaced )');
  if (hasEmptyLoop && source.includes('\\k<')) {
    refuse('a repeated group that can match nothing, beside an atomic part or a back reference');
  }
  // Only JavaScript's own i flag can make a back reference caseless, and it applies to everything.
  if (hasCaselessReference && (needsCase || /\\p\{L[ltu]/.test(source) || (!unicode && /\\u\{[c-f].\}/.test(source)))) {
    refuse('a caseless back reference beside a case-sensitive part');
  }
  // V8 would otherwise find an empty match between the halves of a surrogate pair.
  if (canBeEmpty && unicode) source = `(?:^|(?<=[^]))(?:${source})`;

  try {
    const regExp = new RegExp(source, `u${hasCaselessReference ? 'i' : ''}${has('A') ? 'y' : ''}`);
    // Engines compile at the first use, and only then notice that a pattern is too large.
    ''.search(regExp);
    return { regExp, loops, hasEmptyLoop };
  } catch (error) {
    return refuse(`an error (${(error as Error).message.split(': ').pop()})`);
  }
}
