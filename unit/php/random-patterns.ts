import fc from 'fast-check';

const words = (list: string) => fc.constantFrom(...list.trim().split(/\s+/));
const joined = (part: fc.Arbitrary<string>, minLength: number, maxLength: number, separator = '') =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
const sequence = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));

const escapes = String.raw`
  \d \D \w \W \s \S \h \H \v \V \pL \PL \p{Lu} \p{^Ll} \P{^N} \p{L&} \p{Han} \p{greek} \p{Xwd} \P{Xsp}
  \n \r \t \e \cJ \x41 \x{e9} \xC3 \141 \012 \o{102} \0 \. \- \/ \\ \] \é \Qa.\E \Q]\E \E`;
const plain = fc.oneof(words('a a b b A B k s é É ß σ 1 _ - 😀'), fc.constantFrom(' ', '\n'));
// Beside other members, PCRE 10.42 gets [:graph:] and [:print:] wrong under u, so those are tested alone.
const member = fc.oneof(
  plain,
  words(escapes),
  words(String.raw`a-z A-Z 0-9 +-b à-ü \x00-\x40 \x80-\xff [ . $ ^ \b \8 #`),
  sequence(words('[: [:^'), words('alpha alnum ascii blank cntrl digit lower space upper word xdigit'), words(':]')),
);
const quantifier = sequence(words('* + ? * + ? {2} {0} {1,} {0,2} {1,2}'), fc.constantFrom('', '', '', '?', '+', ' ?'));

const body = (depth: number): fc.Arbitrary<string> => {
  const atom = fc.oneof(
    { arbitrary: plain, weight: 5 },
    { arbitrary: words(escapes), weight: 2 },
    { arbitrary: sequence(words('[ [ [ [^ [^ [] [^]'), joined(member, 1, 3), words(']')), weight: 3 },
    { arbitrary: words(String.raw`. . . \N \R ] } { {,2} {a} #`), weight: 2 },
    { arbitrary: words(String.raw`\1 \1 \2 \g1 \g{-1} \k<n> (?P=n)`), weight: 1 },
    ...(depth
      ? [
          {
            arbitrary: sequence(
              words("( ( ( (?: (?> (?= (?! (?<= (?<! (?i: (?-i: (?s: (?<n> (?P<m> (?'o'"),
              body(depth - 1),
              words(')'),
            ),
            weight: 5,
          },
        ]
      : []),
  );
  const item = fc.oneof(
    { arbitrary: atom, weight: 4 },
    { arbitrary: sequence(atom, quantifier), weight: 3 },
    { arbitrary: words(String.raw`^ $ ^ $ \A \z \Z \b \B (?i) (?-i) (?m) (?x) (?U) (?^) (?n) (?#c)`), weight: 2 },
  );
  return fc.oneof(
    { arbitrary: joined(item, 1, 3), weight: 3 },
    { arbitrary: joined(joined(item, 0, 2), 2, 2, '|'), weight: 1 },
  );
};

/** Mostly well-formed patterns that mix every construct the translator knows. */
export const pattern = sequence(words('/'), body(2), words('/'), joined(words('i i u u u m s x D U A n'), 0, 3));

/** Short texts made of the characters that those patterns tell apart. */
export const subject = joined(
  fc.oneof(plain, plain, fc.constantFrom(...'\r\t\v\0.]{}#$+/\\Kſ\u212aΣς漢、٣²€\u00a0\u0085\u2028\u180e\u0e31\ufeff')),
  0,
  5,
);
