import { toBrowserDate } from '../../forms/render/browser-date.js';
import { formatDate } from '../../php/dates/format.js';
import { parseDate } from '../../php/dates/parse.js';
import { type Control, fieldName } from '../core/controls.js';
import type { Part } from '../core/page.js';
import type { PageField } from '../core/page-field.js';

const isDateControl = (control: Control | undefined): control is Control => /date|time/.test(`${control?.type}`);

/** The value of a date or time control in a PHP format. Undefined if the format can't hold it, as seconds under H:i. */
export function toServerDate(
  value: string,
  control: Control | undefined,
  format: string | undefined,
): string | undefined {
  if (!format || !isDateControl(control)) return undefined;
  const { type } = control;
  const time = Date.parse(`${type === 'time' ? '1970-01-01T' : ''}${value}${type === 'date' ? 'T00:00' : ''}Z`);
  if (Number.isNaN(time)) return undefined;
  const text = formatDate(format, { time, offset: 0 });
  return parseDate(format, text)?.time === time ? text : undefined;
}

const toBrowser = (text: string, { model, inputs }: PageField): string | undefined =>
  model && isDateControl(inputs[0]) ? toBrowserDate(model, text) : undefined;

/** Converts between a date or time control's format and the element's `format`. */
export const dates: Part = (page) => ({
  toBrowser,
  toServer(text, name) {
    // The rows of `days[]` all have the first one's format.
    const field = page.fields.get(fieldName(name)) ?? page.fields.get(`${fieldName(name)}[0]`);
    return toServerDate(text, field?.inputs[0], field?.model?.format);
  },
  // A browser throws away a date that the server rendered in the element's own format.
  onFresh(field) {
    const [control] = field.inputs;
    const text = control?.defaultValue && !control.value && toBrowser(control.defaultValue, field);
    if (text) control.value = text;
  },
});
