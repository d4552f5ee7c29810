import { joinBytes } from '../../bytes/join-bytes.js';
import { HttpError } from '../../http/errors/http-error.js';
import { type ValueWriter, writeValue } from '../calls/write-value.js';

/** Pieces of output. PHP's strings are bytes, so not every piece is text. */
type Pieces = (string | Uint8Array)[];

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
const writeString = (value: string): string => `s:${encode(value).length}:"${value}";`;

const writer: ValueWriter<Pieces> = {
  hasInfinity: true,
  null: () => ['N;'],
  boolean: (value) => [`b:${Number(value)};`],
  integer: (value) => [`i:${value};`],
  double: (value) => [`d:${formatDouble(value)};`],
  string: (value) => [writeString(value)],
  bytes: (value) => [`s:${value.length}:"`, value, '";'],
  date: (_, refuse) => refuse('is a Date, which plain PHP data has no type for. Send a string or a timestamp'),
  list: (items) => writeArray(items.map((item, index) => [`i:${index};`, item])),
  struct: (members) => writeArray(members.map(([key, item]) => [writeKey(key), item])),
};

/**
 * A value as PHP's `serialize` writes it. Lengths count UTF-8 bytes, and objects become associative arrays.
 *
 * @example
 * ```ts
 * import { serialize } from 'xnode-sdk/rpc';
 *
 * serialize({ id: 7 }); // => 'a:1:{s:2:"id";i:7;}'
 * ```
 */
export function serialize(value: unknown): string {
  const pieces = writeValue(value, 'The value', writer);
  if (pieces.every((piece) => typeof piece === 'string')) return pieces.join('');
  throw new HttpError('request', "The value holds bytes, which a string can't carry. Use serializeToBytes.");
}

/** The same as bytes, so that the value may hold a `Uint8Array`, which PHP reads as a binary string. */
export function serializeToBytes(value: unknown): Uint8Array<ArrayBuffer> {
  const pieces = writeValue(value, 'The value', writer);
  return joinBytes(pieces.map((piece) => (typeof piece === 'string' ? encode(piece) : piece)));
}

function writeArray(entries: [key: string, value: Pieces][]): Pieces {
  const pieces: Pieces = [];
  let text = `a:${entries.length}:{`;
  for (const [key, value] of entries) {
    text += key;
    for (const piece of value) {
      if (typeof piece === 'string') text += piece;
      else {
        pieces.push(text, piece);
        text = '';
      }
    }
  }
  return [...pieces, `${text}}`];
}

/** PHP keeps a key that reads as a 64-bit integer as that integer. */
function writeKey(key: string): string {
  const isInteger = /^(?:0|-?[1-9]\d{0,18})$/.test(key) && BigInt.asIntN(64, BigInt(key)) === BigInt(key);
  return isInteger ? `i:${key};` : writeString(key);
}

/** The shortest digits that read back the same, laid out as under `serialize_precision = -1`. */
function formatDouble(value: number): string {
  if (Number.isNaN(value)) return 'NAN';
  if (!Number.isFinite(value)) return value > 0 ? 'INF' : '-INF';
  if (Object.is(value, -0)) return '-0';
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  if (Number(exponent) >= -4 && Number(exponent) < 17) return String(value);
  return `${digits.includes('.') ? digits : `${digits}.0`}E${exponent}`;
}
