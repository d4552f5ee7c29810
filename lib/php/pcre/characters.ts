import type { Scanner } from './scanner.js';
import { literal, negate, posixSet, propertySet, shorthandSet } from './sets.js';

/** Reads one character, plain or escaped, as its code, or an escape such as `\d` or `\pL` as its set. */
export function readCharacter({ take, refuse, unicode }: Scanner): number | string {
  const named = take(/^\\(?:([dhsvw])|(p)(?:\{(\^?)([^}]*)\}|(.)))/i);
  if (named) {
    const [construct, shorthand, property, caret, longName, shortName] = named;
    const letter = (shorthand ?? property) as string;
    const set =
      (shorthand ? shorthandSet(letter.toLowerCase(), unicode) : propertySet((longName ?? shortName) as string)) ??
      refuse(`the unknown property ${construct}`);
    // A capital letter negates the set, and so does a caret. Together they cancel out.
    const isCapital = letter < 'a';
    return isCapital !== Boolean(caret) ? negate(set) : set;
  }

  const numeric = take(/^\\(?:x\{([\da-fA-F]+)\}|x(?!\{)([\da-fA-F]{0,2})|o\{([0-7]+)\}|([0-7]{1,3}))/);
  if (numeric) {
    const octal = numeric[3] ?? numeric[4];
    const code = Number(octal ? `0o${octal}` : `0x0${numeric[1] ?? numeric[2]}`);
    return code > (unicode ? 0x10ffff : 0xff) ? refuse(`the out-of-range character ${numeric[0]}`) : code;
  }

  const control = take(/^\\c([ -~])/)?.[1];
  if (control) return control.toUpperCase().charCodeAt(0) ^ 64;

  const [construct, letter, plain] = take(/^(?:\\([a-zA-Z]|$)|\\?(.))/su) ?? refuse('no closing ]');
  const character = plain ?? { a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' }[letter as string];
  return character?.codePointAt(0) ?? refuse(`the unsupported escape ${construct}`);
}

/** Reads `[:name:]`, or else as `readCharacter` does. */
function readMember(scanner: Scanner, caseless: boolean): number | string {
  const posix = scanner.take(/^\[([:.=])(\^?)([^[\]]*)\1\]/);
  if (!posix) return readCharacter(scanner);
  const [construct, mark, caret, name = ''] = posix;
  const { unicode } = scanner;
  const set =
    (mark === ':' && posixSet(caseless && !unicode ? name.replace(/^(low|upp)er/, 'alpha') : name, unicode)) ||
    scanner.refuse(`the unknown class ${construct}`);
  return caret ? negate(set) : set;
}

/** Translates a character class, from just after its `[`. `withOtherCases` is given where case doesn't count. */
export function readClass(scanner: Scanner, withOtherCases?: (set: string) => string): string {
  const { take, refuse } = scanner;
  const caseless = withOtherCases !== undefined;
  const negated = take(/^\^/);
  let characters = '';
  let sets = '';
  let negatedSets = '';
  // The first member is read before looking for the end, because it may be a ].
  do {
    const first = readMember(scanner, caseless);
    const last = take(/^-(?!(\\E)*\])/) ? readMember(scanner, caseless) : undefined;
    if (last !== undefined) {
      if (typeof first === 'string' || typeof last === 'string' || first > last) refuse('an invalid range in […]');
      characters += `${literal(first as number)}-${literal(last as number)}`;
    } else if (typeof first === 'number') characters += literal(first);
    else if (first[0] === '^') negatedSets += `|[${first}]`;
    else sets += first;
  } while (!take(/^\]/));

  const members = (withOtherCases?.(characters) ?? characters) + sets;
  // Classes can't nest. Inside a lookahead, overlapping alternatives are not tried again on backtracking.
  if (negatedSets) return `(?:(?${negated ? '!' : '='}[${members}]${negatedSets})[^])`;
  return `[${negated ? '^' : ''}${members}]`;
}
