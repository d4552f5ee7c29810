const entities = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** An engine lists all of a pattern's matches before it replaces any, so long text is replaced a piece at a time. */
const pieceLength = 65_536;

/** A character that XML 1.0 allows nowhere. A decoder leaves no lone surrogate to look for. */
export const forbiddenCharacter = /[^\t\n\r -\ufffd]/;

/** Character data as it is meant: line ends as LF, and references replaced. Undefined if a reference is unknown. */
export function decodeCharacters(raw: string, isCdata = false): string | undefined {
  if (!/[&\r]/.test(raw)) return raw;
  let text = '';
  let isValid = true;
  const resolve = (_: string, name?: string): string => {
    const character = name && characterOf(name);
    if (!character) isValid = false;
    return character ?? '';
  };
  for (let start = 0, end = 0; start < raw.length && isValid; start = end) {
    end = pieceEnd(raw, start);
    const piece = raw.slice(start, end).split(/\r\n?/).join('\n');
    text += isCdata ? piece : piece.replace(/&(?:(#?\w{1,30});)?/g, resolve);
  }
  return isValid ? text : undefined;
}

/** Where a piece can end without cutting a reference or a CRLF in two. */
function pieceEnd(raw: string, start: number): number {
  const end = start + pieceLength;
  const unfinished = end < raw.length ? /&#?\w*$|\r$/.exec(raw.slice(end - 40, end))?.[0] : undefined;
  return end - (unfinished?.length ?? 0);
}

function characterOf(name: string): string | undefined {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return entities.get(name);
  const code = Number(name.replace('#', '0'));
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
  const character = String.fromCodePoint(code);
  return forbiddenCharacter.test(character) ? undefined : character;
}
