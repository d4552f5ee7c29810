import { validateQuickly } from '../../forms/engine/validate.js';
import { toBrowserDate } from '../../forms/render/browser-date.js';
import { formatDate } from '../../php/dates/format.js';
import { parseDate } from '../../php/dates/parse.js';
import { nestFields } from '../../php/nest-fields.js';
import { type Control, fieldName } from '../core/controls.js';
import type { Page, PageField, Part } from '../core/page.js';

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

/** Whether the rules take a date as the browser writes it. An application may have replaced its element's own. */
function takesBrowserDate({ form, fields }: Page, text: string, name: string): boolean {
  const field = fields.get(name);
  if (!field?.model?.format || !isDateControl(field.inputs[0])) return false;
  const { issues } = validateQuickly(form, name, nestFields([[name, text]]));
  return !Array.isArray(issues) || !issues[0];
}

/** Sends a date as the page has always sent it, unless the rules refuse that. It must come before the part for dates. */
export const keepBrowserDates: Part = (page) => ({
  toServer: (text, name) => (takesBrowserDate(page, text, name) ? text : undefined),
});
