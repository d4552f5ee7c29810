const space = /[ \t\r\n]*/y;
const scalar = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const plainCharacters = /[ !#-[\]-\uFFFF]+/y;
const escapeSequence = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const maxDepth = 512;

/** Walks JSON text to find its first mistake. `JSON.parse` often names no place, and drops a repeated key in silence. */
function checkJson(text: string): void {
  let position = 0;

  function fail(problem: string, at = position): never {
    const lines = text.slice(0, at).split(/\r\n?|\n/);
    throw new SyntaxError(`Line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}: ${problem}`);
  }

  function failExpecting(expected: string): never {
    const [character] = text.slice(position, position + 2);
    if (character === undefined) fail(`expected ${expected}, but the file ends. It may have been cut short.`);
    if (character === '/') fail('JSON allows no comments. Remove this one.');
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    fail(`expected ${expected}, but found ${/[!-~]/.test(character) ? character : `the character U+${code}`}`);
  }

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = position;
    const found = pattern.test(text);
    if (found) position = pattern.lastIndex;
    return found;
  }

  function skipMark(mark: string): boolean {
    skip(space);
    const found = text[position] === mark;
    if (found) position++;
    return found;
  }

  function skipRestOfString(): void {
    while (text[position] !== '"') {
      if (skip(plainCharacters) || skip(escapeSequence)) continue;
      if (text[position] === '\\') fail('JSON has no such escape. Write a backslash as \\\\.');
      failExpecting('a closing quote');
    }
    position++;
  }

  function checkKey(earlierKeys: Set<string>): void {
    if (!skipMark('"')) failExpecting('a key in double quotes');
    const start = position - 1;
    skipRestOfString();
    const key: string = JSON.parse(text.slice(start, position));
    if (earlierKeys.has(key))
      fail(`the key ${JSON.stringify(key)} is there twice. Join the two, or remove one.`, start);
    earlierKeys.add(key);
    if (!skipMark(':')) failExpecting('a colon');
  }

  function checkMembers(end: '}' | ']', depth: number): void {
    if (depth > maxDepth) fail(`this is nested more than ${maxDepth} levels deep.`);
    const keys = new Set<string>();
    if (skipMark(end)) return;
    do {
      if (skipMark(end)) fail(`JSON allows no comma before ${end}. Remove it.`, text.lastIndexOf(',', position - 1));
      if (end === '}') checkKey(keys);
      checkValue(depth);
    } while (skipMark(','));
    if (!skipMark(end)) failExpecting(`a comma or ${end}`);
  }

  function checkValue(depth: number): void {
    if (skipMark('{')) checkMembers('}', depth + 1);
    else if (skipMark('[')) checkMembers(']', depth + 1);
    else if (skipMark('"')) skipRestOfString();
    else if (!skip(scalar)) failExpecting('a JSON value');
  }

  checkValue(0);
  skip(space);
  if (position < text.length) failExpecting('the end of the file');
}

/** As `JSON.parse`, but an error gives the line and column, and a key that one object has twice is an error. */
export function parseJson(text: string): unknown {
  if (!text.trim()) throw new SyntaxError('The file is empty.');
  checkJson(text);
  return JSON.parse(text);
}
