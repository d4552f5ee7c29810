import { toBytes } from '../bytes.js';

/** A pattern being read from left to right. */
export interface Scanner {
  /** Whether the pattern has the `u` flag. Without it, the pattern and the text are read as UTF-8 bytes. */
  readonly unicode: boolean;
  /** The flags after the closing delimiter. */
  readonly flags: string;
  /** Consumes and returns the match of `token`, which must start with `^`. */
  take(token: RegExp): RegExpExecArray | null;
  /** Throws the error for a construct that is malformed or has no JavaScript equivalent. */
  refuse(construct: string): never;
}

const maxLength = 32_000;
const quoted = /^\\(?:E|Q(.*?)(?:\\E|$))/s;

/** Takes off a pattern's delimiters and flags, and starts reading what is between them. */
export function scan(pattern: string): Scanner {
  const refuse = (construct: string): never => {
    throw new SyntaxError(
      `Cannot use the pattern ${pattern.slice(0, 200)}: it has ${construct}. Rewrite it, or leave it to the server.`,
    );
  };
  if (pattern.length > maxLength) refuse(`over ${maxLength} characters`);

  let rest = pattern;
  const take = (token: RegExp) => {
    const match = token.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  };
  // \Q…\E is resolved only when it is reached, since one inside a comment means nothing.
  const takeUnquoted = (token: RegExp) => {
    for (let quotation = take(quoted); quotation; quotation = take(quoted)) {
      rest =
        (quotation[1] ?? '').replace(/./gsu, (character) => `\\x{${character.codePointAt(0)?.toString(16)}}`) + rest;
    }
    return take(token);
  };

  const opener = take(/^[\t-\r ]*([^\s\\a-z\d])/i)?.[1];
  const closer = ')]}>'['([{<'.indexOf(opener as string)] ?? opener;
  let body = '';
  for (let depth = 1; ; ) {
    const token = take(/^\\?./s)?.[0] ?? refuse('no pair of delimiters, as in /…/');
    if (token === closer) depth--;
    else if (token === opener) depth++;
    if (!depth) break;
    body += token;
  }
  const flags = rest;
  const unknown = /[^imnsuxADJSUX \r\n]/.exec(flags);
  if (unknown) refuse(`the unknown flag ${unknown}`);

  const unicode = flags.includes('u');
  rest = unicode ? body : toBytes(body);
  return { unicode, flags, take: takeUnquoted, refuse };
}
