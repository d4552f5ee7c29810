import { decodeJson } from './decode-value.js';
import { toAsciiJson } from './encode-value.js';
import { parseType, type XType } from './types.js';

export const protocolVersion = '1.0';

/** Our node sends it with a result that the contract's overwrites have changed, so that a client doesn't again. */
export const overwrittenHeader = 'Overwritten';

/** Undoes percent-encoding. Undefined when the text isn't percent-encoded UTF-8. */
export function percentDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

// `escape` and `unescape` work on bytes, which makes them the platform's one converter for header text.

/** Headers hold bytes. A name goes as UTF-8, which is what a PHP node compares with its schema. */
export const toHeaderText = (text: string): string => unescape(encodeURIComponent(text));

/** Reads a header's bytes as UTF-8, or as Latin-1 when they aren't. */
export const fromHeaderText = (bytes: string): string => percentDecode(escape(bytes)) ?? bytes;

/** Splits `name;range`. */
export function parseService(header: string): { name: string; range: string } {
  const [name = '', ...rest] = header.split(';');
  return { name: name.trim(), range: rest.join(';').trim() || '*.*' };
}

export const formatArguments = (list: readonly { name: string; type: XType }[]): string =>
  list.map(({ name, type }) => `${encodeURIComponent(name)};${type}`).join();

/** Reads `name;type,name;type`. Undefined when the header isn't that. */
export function parseArguments(header: string): { name: string; type: XType }[] | undefined {
  const list = [];
  for (const item of header ? header.split(',') : []) {
    const [encodedName = '', typeText, extra] = item.split(';').map((part) => part.trim());
    const name = percentDecode(encodedName);
    const type = parseType(typeText);
    if (!name || type === undefined || extra !== undefined) return undefined;
    list.push({ name, type });
  }
  return list;
}

/** nginx allows 4 kB for all of a reply's headers. This leaves 1 kB of that to the others. */
const mostExceptionBytes = 3000;
const mostExceptionCharacters = 400;

/** The `Exception` header. Proxies refuse long headers, so a long message is cut, and ends with an ellipsis. */
export function formatException(message: string, code: number, isPrefixed: boolean): string {
  const write = (text: string): string =>
    isPrefixed ? toAsciiJson(JSON.stringify(text)) : `${encodeURIComponent(text)};${code}`;
  const text = message.slice(0, mostExceptionCharacters + 1).replace(/\p{Cs}/gu, '\uFFFD');
  if (text.length <= mostExceptionCharacters && write(text).length <= mostExceptionBytes) return write(text);

  let kept = '';
  let room = mostExceptionBytes - write('…').length;
  for (const character of text) {
    room -= write(character).length - write('').length;
    if (room < 0 || kept.length >= mostExceptionCharacters - 1) break;
    kept += character;
  }
  return write(`${kept}…`);
}

/** Reads an `Exception` header of either dialect. */
export function parseException(header: string): { message: string; code?: number } {
  const text = fromHeaderText(header);
  const json = decodeJson(text);
  if (typeof json === 'string') return { message: json };
  const [message = '', code] = text.split(/; ?(-?\d{1,15})$/);
  return { message: percentDecode(message) ?? message, code: code ? Number(code) : undefined };
}
