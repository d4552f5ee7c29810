// Most patterns, and all that Laminas's elements bring, are written in what PCRE and JavaScript have in common. Such a
// pattern needs no translator, which is the largest part of the Regex rule.

/** `\d`, `\w`, a line end, a tab, or a punctuation mark. */
const escaped = /\\[dwnrt!-/:-@[-^`{-~]/;
/** A set that doesn't start as a POSIX class does, or with `]`. */
const startOfSet = /\[(?![:.=]|\^\])/;
/** A tab, a line end or printable ASCII, but no bracket, parenthesis or backslash. */
const inSet = /[\t\n\r -'*-Z^-~]/;
const literal = /[\w !"#%&',/:;<=>@`~-]/;
const quantifier = /[*+?]|\{\d{1,3}(?:,\d{0,3})?\}/;
const structure = /[$^|]|\((?:\?:)?/;

/** PCRE refuses a range from or to `\d`, and JavaScript reads it as three characters. */
const rangeOfClass = /\[(?:\\.|[^\\\]])*(?:\\[dw]-[^\]]|-\\[dw])/;

/** A pattern's RegExp, for text that is matched as bytes. `undefined` means that the pattern needs the translator. */
export function plainRegExp(pattern: unknown): RegExp | undefined {
  const [, open = '', body = '', close, flags] =
    /^([/#(])(.+)([/#)])(i?)$/s.exec(typeof pattern === 'string' ? pattern : '') ?? [];
  const isDelimited = open === '(' ? close === ')' : open === close && !body.replace(/\\./g, '').includes(open);
  if (!isDelimited || rangeOfClass.test(body)) return undefined;

  const set = `${startOfSet.source}(?:${escaped.source}|${inSet.source})+\\]`;
  const atom = [escaped.source, set, literal.source, '\\)'].join('|');
  const token = new RegExp(`(?:${atom})(?:${quantifier.source})?|${structure.source}`, 'gy');
  const tokens = body.match(token) ?? [];
  if (tokens.join('') !== body) return undefined;
  try {
    // PCRE's `$` also matches before a last line feed.
    return new RegExp(tokens.map((each) => (each === '$' ? '(?=\\n?$)' : each)).join(''), flags);
  } catch {
    // The translator says what is wrong with it.
    return undefined;
  }
}
