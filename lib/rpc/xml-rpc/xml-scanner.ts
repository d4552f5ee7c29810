import { HttpError } from '../../http/errors/http-error.js';
import type { MemoryBudget } from '../calls/values.js';

/** The error for a reply that breaks the protocol. */
export function notXmlRpc(problem: string): HttpError {
  return new HttpError('reply', `The XML-RPC reply can't be read: ${problem}.`);
}

const entities = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** An engine lists all of a pattern's matches before it replaces any, so long text is replaced a piece at a time. */
const pieceLength = 65_536;

/** A character that XML 1.0 allows nowhere. A decoder leaves no lone surrogate to look for. */
const forbiddenCharacter = /[^\t\n\r -\ufffd]/;

/** Character data as it is meant: line ends as LF, and references replaced. Undefined if a reference is unknown. */
function decodeCharacters(raw: string, isCdata = false): string | undefined {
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

/** Room for the deepest values that `maxDepth` can allow, at three elements a level. */
const mostOpenElements = 4000;

const tagStart = /<([A-Za-z_:\u00c0-\uffff][\w:.\u00b7-\uffff-]{0,999})/y;
const attribute = /[ \t\r\n]+[^\s<>=/"']+[ \t\r\n]*=[ \t\r\n]*(?:"[^<"]*"|'[^<']*')/y;
const tagEnd = /[ \t\r\n]*(\/?)>/y;
const doctype = /<!DOCTYPE[^[>]*(?:\[[^\]]*]\s*)?>/y;

/**
 * A cursor over the elements of an XML document, which checks that it is well formed. It builds no tree, since a tree
 * takes ten times the memory of the text. Attributes are skipped, and a document's own entities are never expanded.
 */
export class XmlScanner {
  readonly #xml: string;
  readonly #budget: MemoryBudget;
  readonly #open: string[] = [];
  #offset = 0;
  /** Whether the element that was entered last is written as `<name/>`. */
  #isSelfClosed = false;

  /** The text that the last call of `next` went past. */
  text = '';

  constructor(xml: string, budget: MemoryBudget) {
    this.#xml = xml;
    this.#budget = budget;
    const forbidden = xml.search(forbiddenCharacter);
    if (forbidden >= 0) this.#fail(forbidden);
  }

  /** Enters the root element, and gives its name. */
  start(): string {
    this.#skipOutside();
    if (this.#match(doctype)) this.#skipOutside();
    return this.#enter();
  }

  /** Enters the present element's next child, and gives its name. With no child left, it leaves the element. */
  next(): string | undefined {
    this.text = '';
    if (this.#isSelfClosed) {
      this.#isSelfClosed = false;
      this.#open.pop();
      return undefined;
    }
    this.#readText();
    if (!this.#skip('</')) return this.#enter();
    if (!this.#skip(this.#open.pop() ?? '') || this.#match(tagEnd)?.[1] !== '') this.#fail();
    return undefined;
  }

  /** Checks the rest of the document, from wherever the cursor is. */
  finish(): void {
    while (this.#open.length > 0) this.next();
    this.#skipOutside();
    if (this.#offset < this.#xml.length) this.#fail();
  }

  #enter(): string {
    const name = this.#match(tagStart)?.[1] ?? this.#fail();
    let end = this.#match(tagEnd);
    while (!end) end = this.#match(attribute) ? this.#match(tagEnd) : this.#fail();
    this.#isSelfClosed = end[1] === '/';
    if (this.#open.push(name) > mostOpenElements) this.#giveUp('it is nested too deeply');
    return name;
  }

  /** Reads up to the next tag, through CDATA sections and past comments. */
  #readText(): void {
    for (;;) {
      const raw = this.#readUpTo('<');
      if (raw.includes(']]>')) this.#fail();
      this.text += decodeCharacters(raw) ?? this.#fail();
      if (this.#skip('<![CDATA[')) {
        this.text += decodeCharacters(this.#readUpTo(']]>'), true);
        this.#skip(']]>');
      } else if (!this.#skipRemark()) {
        return;
      }
      // Text that is joined from pieces holds on to each of them.
      this.#budget.spend('item');
    }
  }

  /** Goes past what may stand before and after the root. */
  #skipOutside(): void {
    do this.#match(/[ \t\r\n]*/y);
    while (this.#skipRemark());
  }

  /** Goes past a comment, a processing instruction or the XML declaration, if one comes next. */
  #skipRemark(): boolean {
    const end = this.#skip('<!--') ? '-->' : this.#skip('<?') && '?>';
    if (!end) return false;
    this.#readUpTo(end);
    return this.#skip(end);
  }

  #readUpTo(end: string): string {
    const start = this.#offset;
    const index = this.#xml.indexOf(end, start);
    if (index < 0) this.#fail(this.#xml.length);
    this.#offset = index;
    return this.#xml.slice(start, index);
  }

  #skip(text: string): boolean {
    const isNext = this.#xml.startsWith(text, this.#offset);
    if (isNext) this.#offset += text.length;
    return isNext;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.#xml);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }

  #fail(offset = this.#offset): never {
    let line = 1;
    let lineStart = 0;
    for (let index = 0; index < offset; index++) {
      if (this.#xml[index] !== '\n') continue;
      line++;
      lineStart = index + 1;
    }
    this.#giveUp(`it is not well-formed XML at line ${line}, column ${offset - lineStart + 1}`);
  }

  #giveUp(problem: string): never {
    // Nothing more can be read, so `finish` must not try.
    this.#open.length = 0;
    this.#offset = this.#xml.length;
    throw notXmlRpc(problem);
  }
}
