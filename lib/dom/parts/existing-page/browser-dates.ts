import { validateQuickly } from '../../../forms/engine/validate.js';
import { nestFields } from '../../../php/nest-fields.js';
import type { Page, Part } from '../../core/page.js';

/** Whether the rules take a date as the browser writes it. An application may have replaced its element's own. */
function takesBrowserDate({ form, fields }: Page, text: string, name: string): boolean {
  const field = fields.get(name);
  if (!field?.model?.format || !/date|time/.test(`${field.inputs[0]?.type}`)) return false;
  const { issues } = validateQuickly(form, name, nestFields([[name, text]]));
  return !Array.isArray(issues) || !issues[0];
}

/** Sends a date as the page has always sent it, unless the rules refuse that. It must come before the part for dates. */
export const keepBrowserDates: Part = (page) => ({
  toServer: (text, name) => (takesBrowserDate(page, text, name) ? text : undefined),
});
