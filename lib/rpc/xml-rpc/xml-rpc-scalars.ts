import { fromBase64 } from '../../bytes/base64.js';
import { type RpcValue, readInteger } from '../calls/values.js';

/** The value of a scalar element, or `undefined` if its type is unknown or its text is invalid. */
export function readScalar(type: string, content: string): RpcValue | undefined {
  const text = content.trim();
  switch (type) {
    case 'string':
      return content;
    case 'nil':
      return text ? undefined : null;
    case 'boolean':
      return /^(?:[01]|true|false)$/.test(text) ? text === '1' || text === 'true' : undefined;
    case 'int':
    case 'i1':
    case 'i2':
    case 'i4':
    case 'i8':
    case 'biginteger':
      return /^[+-]?\d{1,400}$/.test(text) ? readInteger(text) : undefined;
    case 'double':
    case 'float':
      return readDouble(text);
    case 'dateTime.iso8601':
      return isZeroDate(text) ? null : readDate(text);
    case 'base64':
      return fromBase64(text);
    default:
      return undefined;
  }
}

/** Python writes exponents, `inf` and `nan`, although the specification has none of them. */
function readDouble(text: string): number | undefined {
  const isNumber = /^[+-]?(?:nan|inf(?:inity)?|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i.test(text);
  return isNumber ? Number(text.replace(/inf.*/i, 'Infinity')) : undefined;
}

/** MySQL writes "no date" with zeros. WordPress passes that on as it is, as nothing, or as PHP reads it: in the year -1. */
function isZeroDate(text: string): boolean {
  const [, day] = /^(-?[\d-]{8,10})T[\d:.]+(?:Z|[+-][\d:]+)?$/.exec(text) ?? [];
  return day ? /^\d{4}-?(00-?\d\d|\d\d-?00)$|^-0?001-?11-?30$/.test(day) : text === '';
}

/** A time with no zone is read as UTC. */
function readDate(text: string): Date | undefined {
  const match = /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)(\.\d+)?(?:Z|([+-]\d\d)(?::?(\d\d))?)?$/.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, fraction = '.', zoneHours = '+00', zoneMinutes = '00'] = match;
  const clock = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  // `Date` rolls 30 February over into March.
  if (!new Date(`${clock}Z`).toJSON()?.startsWith(clock)) return undefined;
  const date = new Date(`${clock}${fraction.padEnd(4, '0').slice(0, 4)}${zoneHours}:${zoneMinutes}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
