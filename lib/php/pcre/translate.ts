import { readCharacter, readClass } from './characters.js';
import type { Scanner } from './scanner.js';
import { caseWidener, literal, verticalSpace } from './sets.js';
import { readGroupOpening, readQuantifier, translateAnchor } from './syntax.js';

/** A pattern in JavaScript's dialect. PCRE's group 1 is the named group `g1`, and so on. */
export interface Translation {
  regExp: RegExp;
  /** The groups that may end up with another capture. JavaScript forgets one at each round of a loop; PCRE keeps it. */
  unreliableGroups: number[];
  /** Whether a repeated group can match nothing. PCRE then ends the repetition, and JavaScript looks further. */
  hasEmptyLoop: boolean;
}

/** Part of a translation. */
interface Piece {
  source: string;
  /** Whether it can match without consuming a character. */
  canBeEmpty?: boolean | undefined;
}

const maxGroups = 1000;

/** Reads a whole pattern, and gives a `RegExp` that matches the same texts or throws. */
export function translate(scanner: Scanner): Translation {
  const { take, refuse, unicode } = scanner;
  const withOtherCases = caseWidener(unicode);
  const groupNames: (string | undefined)[] = [];
  const groupCanBeEmpty: (boolean | undefined)[] = [];
  const unreliableGroups: number[] = [];
  /** The groups that must have matched, for the match to get as far as the pattern has been read. */
  const certainGroups: number[] = [];
  let { flags } = scanner;
  let isInLookbehind = false;
  let groupsOpened = 0;
  let atomicGroups = 0;
  let hasEmptyLoop = false;
  let hasCaseSensitivePart = false;
  let hasCaselessReference = false;

  const has = (flag: string) => flags.includes(flag);

  function forgetGroupsAfter(count: number): void {
    certainGroups.length = count;
  }

  function skipComments(): void {
    const spaceOrComment = /^(?:[\t-\r \x85\u200e\u200f\u2028\u2029]|#[^\n]*)/;
    while (take(/^\(\?#[^)]*\)/) || (has('x') && take(spaceOrComment))) {
      // Taking them is all there is to do.
    }
  }

  // A lookahead is never backtracked into. A lookbehind has a fixed length, so it has nothing to give back.
  function atomic(source: string): string {
    if (isInLookbehind) return `(?:${source})`;
    atomicGroups++;
    return `(?:(?=(?<a${atomicGroups}>${source}))\\k<a${atomicGroups}>)`;
  }

  function readSequence(): Piece {
    const pieces: Piece[] = [];
    for (skipComments(); !take(/^(?=[|)]|$)/); skipComments()) pieces.push(readRepetition());
    return {
      source: pieces.map(({ source }) => source).join(''),
      canBeEmpty: pieces.every(({ canBeEmpty }) => canBeEmpty),
    };
  }

  function readAlternatives(): Piece {
    const certainBefore = certainGroups.length;
    const branches = [readSequence()];
    while (take(/^\|/)) {
      forgetGroupsAfter(certainBefore);
      branches.push(readSequence());
      forgetGroupsAfter(certainBefore);
    }
    return {
      source: branches.map(({ source }) => source).join('|'),
      canBeEmpty: branches.some(({ canBeEmpty }) => canBeEmpty),
    };
  }

  /** Notes the groups of a loop that a round may skip. A lookbehind runs backwards, so it keeps the wrong round's. */
  function noteGroupsInLoop(groupsBefore: number): void {
    for (let group = groupsBefore + 1; group <= groupNames.length; group++) {
      if (isInLookbehind || !certainGroups.includes(group)) unreliableGroups.push(group);
    }
  }

  function readRepetition(): Piece {
    const certainBefore = certainGroups.length;
    const groupsBefore = groupNames.length;
    const atom = readAtom();
    skipComments();
    const quantifier = readQuantifier(scanner);
    if (!quantifier) return atom;
    skipComments();
    const mode = take(/^[+?]/)?.[0];
    const isPossessive = mode === '+';
    // The U flag swaps greedy and lazy.
    const isLazy = has('U') ? !mode : mode === '?';

    let source: string;
    if (quantifier.text === '?') {
      // Unlike ?, an alternative takes an empty match of the atom as PCRE does.
      source = isLazy ? `(?:|${atom.source})` : `(?:${atom.source}|)`;
    } else {
      source = `(?:${atom.source})${quantifier.text}${isLazy ? '?' : ''}`;
      if (atom.canBeEmpty && quantifier.isOpen) hasEmptyLoop = true;
      noteGroupsInLoop(groupsBefore);
    }
    if (quantifier.min === 0) forgetGroupsAfter(certainBefore);
    return { source: isPossessive ? atomic(source) : source, canBeEmpty: atom.canBeEmpty || quantifier.min === 0 };
  }

  function readGroup(): Piece {
    const outer = { flags, isInLookbehind, certain: certainGroups.length };
    const opening = readGroupOpening(scanner, flags);
    const { kind = '', name } = opening;
    flags = opening.flags;
    if (opening.setsFlagsOnly) return { source: '', canBeEmpty: true };

    const isLookaround = /[=!]/.test(kind);
    if (isLookaround) isInLookbehind = kind.startsWith('<');
    if (name && groupNames.includes(name)) refuse(`two groups named ${name}`);
    const captures = name || (!kind && !has('n'));
    const group = captures ? groupNames.push(name) : undefined;
    groupsOpened++;
    if (groupsOpened > maxGroups) refuse(`over ${maxGroups} groups`);
    const { source, canBeEmpty } = readAlternatives();
    if (!take(/^\)/)) refuse('no closing )');
    flags = outer.flags;
    isInLookbehind = outer.isInLookbehind;

    if (group) {
      certainGroups.push(group);
      groupCanBeEmpty[group] = canBeEmpty;
      return { source: `(?<g${group}>${source})`, canBeEmpty };
    }
    if (kind === '>') return { source: atomic(source), canBeEmpty };
    if (kind.includes('!')) forgetGroupsAfter(outer.certain);
    return { source: `(?${kind || ':'}${source})`, canBeEmpty: isLookaround || canBeEmpty };
  }

  /** The group that a back reference names by its number, by counting back, or by its name. */
  function groupCalled(target: string): number {
    const number = Number(target);
    if (number < 0) return groupNames.length + 1 + number;
    return number || groupNames.indexOf(target) + 1;
  }

  function readBackReference(): Piece | undefined {
    // From \10 up, the digits are an octal character unless that many groups have been opened.
    const digits = take(/^(?=\\([1-7]\d+))/)?.[1];
    if (Number(digits) > groupNames.length) return undefined;
    const match = take(/^(?:\\([1-9]\d*)|\\g(-?\d+)|\\(?:g\{|k[{<'])(-?\w+)[}>']|\(\?P=(\w+)\))/);
    if (!match) return undefined;
    const [reference, ...targets] = match;
    const group = groupCalled(targets.join(''));
    // A reference to a group that has not matched fails in PCRE and succeeds in JavaScript.
    if (!certainGroups.includes(group)) refuse(`the back reference ${reference} to a group that may not have matched`);
    if (isInLookbehind) refuse(`the back reference ${reference} in a lookbehind`);
    if (has('i')) hasCaselessReference = true;
    else hasCaseSensitivePart = true;
    return { source: `\\k<g${group}>`, canBeEmpty: groupCanBeEmpty[group] };
  }

  /** Reads what matches one character: a class, an escape or the character itself. */
  function readSet(): string {
    const widen = has('i') ? withOtherCases : undefined;
    if (!widen) hasCaseSensitivePart = true;
    if (take(/^\[/)) return readClass(scanner, widen);
    const codeOrSet = readCharacter(scanner);
    if (typeof codeOrSet === 'string') return `[${codeOrSet}]`;
    const character = literal(codeOrSet);
    return `[${widen?.(character) ?? character}]`;
  }

  function readAtom(): Piece {
    const reference = readBackReference();
    if (reference) return reference;
    const stray = take(/^(?:(?:[$^]|\\[AZzbB])?(?:[*+?]|\{\d+(?:,\d*)?\})|\[:\w+:\])/);
    if (stray) refuse(`a misplaced ${stray[0]}`);
    if (take(/^\(/)) return readGroup();
    const anchor = take(/^(?:[$^]|\\[AZzbB])/)?.[0];
    if (anchor) return { source: translateAnchor(anchor, flags), canBeEmpty: true };
    if (has('s') && take(/^\./)) return { source: '[^]' };
    if (take(/^(?:\.|\\N(?!\{\D))/)) return { source: '[^\\n]' };
    if (take(/^\\R/)) return { source: `(?:\\r\\n|(?!\\r\\n)[${verticalSpace}])` };
    return { source: readSet() };
  }

  /** Only JavaScript's own i flag can make a back reference caseless, and it applies to everything. */
  function isChangedByCaselessFlag(source: string): boolean {
    const namesCase = /\\p\{L[ltu]/.test(source);
    const hasLatin1Letter = !unicode && /\\u\{[c-f].\}/.test(source);
    return hasCaseSensitivePart || namesCase || hasLatin1Letter;
  }

  const whole = readAlternatives();
  let { source } = whole;
  if (take(/^\)/)) refuse('a misplaced )');
  const hasReference = source.includes('\\k<');
  if (hasEmptyLoop && hasReference) {
    refuse('a repeated group that can match nothing, beside an atomic part or a back reference');
  }
  if (hasCaselessReference && isChangedByCaselessFlag(source)) {
    refuse('a caseless back reference beside a case-sensitive part');
  }
  // V8 would otherwise find an empty match between the halves of a surrogate pair.
  if (whole.canBeEmpty && unicode) source = `(?:^|(?<=[^]))(?:${source})`;
  // WebKit's compiler gets some back references wrong. An empty lookbehind makes it interpret the pattern instead.
  if (hasReference) source = `(?<=)${source}`;

  try {
    const regExp = new RegExp(source, `u${hasCaselessReference ? 'i' : ''}${has('A') ? 'y' : ''}`);
    // Engines compile at the first use, and only then notice that a pattern is too large.
    ''.search(regExp);
    return { regExp, unreliableGroups, hasEmptyLoop };
  } catch (error) {
    return refuse(`an error (${(error as Error).message.split(': ').pop()})`);
  }
}
