import { toBase64 } from '../../bytes/base64.js';
import { type Refuse, type ValueWriter, writeValue } from '../calls/write-value.js';

const typed = (type: string, content: string | number | bigint): string =>
  `<value><${type}>${content}</${type}></value>`;

const writer: ValueWriter<string> = {
  hasInfinity: false,
  null: () => '<value><nil/></value>',
  boolean: (value) => typed('boolean', Number(value)),
  integer: (value) => typed(value >= -(2 ** 31) && value < 2 ** 31 ? 'int' : 'i8', value),
  double: (value) => typed('double', formatDouble(value)),
  string: (value, refuse) => typed('string', escapeText(value, refuse)),
  bytes: (value) => typed('base64', toBase64(value)),
  date: (value, refuse) => typed('dateTime.iso8601', formatDate(value, refuse)),
  list: (items) => typed('array', `<data>${items.join('')}</data>`),
  struct: (members, refuse) =>
    typed(
      'struct',
      members.map(([name, value]) => `<member><name>${escapeText(name, refuse)}</name>${value}</member>`).join(''),
    ),
};

/** The document for one call. */
export function writeMethodCall(method: string, params: readonly unknown[]): string {
  const name = writeValue(method, "The method's name", { ...writer, string: escapeText });
  const values = Array.from(
    params,
    (value, index) => `<param>${writeValue(value, `params[${index}]`, writer)}</param>`,
  );
  const call = `<methodCall><methodName>${name}</methodName><params>${values.join('')}</params></methodCall>`;
  return `<?xml version="1.0" encoding="UTF-8"?>${call}`;
}

function escapeText(text: string, refuse: Refuse): string {
  if (/[^\t\n\r -\ufffd]/.test(text)) refuse('holds a control character, which XML forbids. Send it as a Uint8Array');
  // A parser would turn a literal CR into LF.
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('\r', '&#13;');
}

/** XML-RPC allows no exponent. */
function formatDouble(value: number): string {
  const text = value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 });
  return text.includes('.') ? text : `${text}.0`;
}

function formatDate(date: Date, refuse: Refuse): string {
  const year = date.getUTCFullYear();
  if (!(year >= 0 && year <= 9999)) refuse('is not a valid date of the years 0 to 9999');
  return date.toISOString().slice(0, 19).replaceAll('-', '');
}
