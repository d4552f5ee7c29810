import { fromBase64 } from '../bytes/base64.js';
import type { XType, XValue } from './types.js';

/** Reads a value of the given type. Undefined when the text is anything but one such value. */
export function decodeValue(type: XType, raw: string): XValue | undefined {
  if (type === 4 || type === 7) return raw;
  // PHP leaks blank lines and byte-order marks around its output. trim() takes both, unless a mark was read as Latin-1.
  const text = raw.replace(/^(\s*ï»¿)+/, '').trim();
  switch (type) {
    case 0:
      return /^(null|)$/.test(text) ? null : undefined;
    case 1:
      return /^(1|true|0|false|)$/.test(text) ? /1|true/.test(text) : undefined;
    case 2:
      return decodeInteger(text);
    case 3:
      return /^[-+.\de]+$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
    case 5:
      return text[0] === '[' ? decodeJson(text) : undefined;
    case 6:
      // PHP has one array type, and writes an empty one as a list.
      return text[0] === '{' ? decodeJson(text) : /^\[\s*]$/.test(text) ? {} : undefined;
    case 8:
      return fromBase64(text);
    case 9:
      return decodeDateTime(text);
  }
}

// The cap on digits is there because reading a bigint takes more than linear time.
function decodeInteger(text: string): number | bigint | undefined {
  if (/^[+-]?\d{1,1000}$/.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) || 0 : BigInt(text);
}

function decodeDateTime(text: string): Date | undefined {
  const [, day, time, hours = '+00', minutes = '00'] =
    /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(?:Z|([+-]\d\d):?(\d\d))?$/.exec(text) ?? [];
  const date = new Date(`${day}T${time}${hours}:${minutes}`);
  // Date turns 30 February into 2 March.
  return date.toJSON() && day && new Date(day).toJSON().startsWith(day) ? date : undefined;
}

/** Reads JSON, with integers beyond 2^53 as bigints. Undefined when the text isn't JSON. */
export function decodeJson(raw: string): XValue | undefined {
  const text = raw.trim();
  try {
    const value = JSON.parse(text);
    if (!/\d{16}/.test(text)) return value;

    // A reviver sees only the rounded number, so long integers pass through it as marked strings.
    const mark = `${Math.random()}:`;
    // One pattern for a whole string would overflow the stack on a few million escapes.
    let isInString = false;
    const marked = text.replace(/\\.|"|[-\d][-+.\de]*/gi, (token) => {
      if (token === '"') isInString = !isInString;
      return !isInString && /^-?\d{16,}$/.test(token) ? `"${mark}${token}"` : token;
    });
    return JSON.parse(marked, (_, item) =>
      // Past the cap on digits, BigInt throws on the mark.
      typeof item === 'string' && item.startsWith(mark)
        ? (decodeInteger(item.slice(mark.length)) ?? BigInt(item))
        : item,
    );
  } catch {
    return undefined;
  }
}

/** Gives a value from JSON the type that a schema declares, where JSON had no way to write that type. */
export function restoreType(type: XType, value: unknown): unknown {
  if (type === 6 && Array.isArray(value) && value.length === 0) return {};
  if (type === 3 && typeof value === 'bigint') return Number(value);
  return (type === 8 || type === 9) && typeof value === 'string' ? (decodeValue(type, value) ?? value) : value;
}
