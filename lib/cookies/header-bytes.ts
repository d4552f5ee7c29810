// A header is bytes, which `Headers` and Node show as one character each. A cookie's name and value are text.

/** A cookie's name and value, and the way from them to bytes. */
export interface Pair {
  name: string;
  value: string;
  encoding?: 'latin1';
}

/** Whether every character can stand for a byte. */
export function isBytes(text: string): boolean {
  return !/[^\0-\xff]/.test(text);
}

/** The bytes that a name or value is sent as, one to a character. */
export function toBytes(text: string, encoding: Pair['encoding']): string {
  return encoding || isAscii(text) ? text : String.fromCharCode(...new TextEncoder().encode(text));
}

/**
 * Reads a name and value that may be bytes. Those that aren't UTF-8 stay as they are: as Latin-1 when they are known
 * to come from a header, so that they go back unchanged, and otherwise as the text that they must be.
 */
export function decodePair<Fields extends Pair>(fields: Fields, isFromHeader: boolean): Fields {
  const { name, value } = fields;
  const both = name + value;
  if (typeof name !== 'string' || typeof value !== 'string' || isAscii(both) || !isBytes(both)) return fields;
  try {
    return { ...fields, name: decodeUtf8(name), value: decodeUtf8(value) };
  } catch {
    return isFromHeader ? { ...fields, encoding: 'latin1' } : fields;
  }
}

function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

function decodeUtf8(text: string): string {
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
}
