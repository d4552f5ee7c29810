import { formatDate } from '../../php/dates/format.js';
import { parseDate } from '../../php/dates/parse.js';
import type { Element, FieldKind } from '../engine/field.js';

const browserFormats: Partial<Record<FieldKind, string>> = {
  date: 'Y-m-d',
  time: 'H:i:s',
  'datetime-local': 'Y-m-d\\TH:i:s',
};

/** A value in the element's format as its HTML control wants it. Text that is no such date stays as it is. */
export function toBrowserDate({ kind, format }: Pick<Element, 'kind' | 'format'>, text: string): string {
  const wanted = browserFormats[kind];
  const date = wanted && format && parseDate(format, text.trim());
  if (!date || date.overflowed) return text;
  const written = formatDate(wanted, date);
  // Seconds in a value make a browser show a box for them.
  return /(^|[^\\])[sU]/.test(format) ? written : written.replace(/(:\d\d):00$/, '$1');
}
