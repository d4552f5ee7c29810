import type { Field } from '../forms/engine/field.js';
import type { Form } from '../forms/engine/form.js';
import type { Part } from './core/page.js';
import { checkboxes } from './parts/checkboxes.js';
import { dateSelects } from './parts/date-selects.js';
import { dates } from './parts/dates.js';
import { rows } from './parts/rows/rows.js';
import { slowRules } from './parts/slow-rules.js';
import { widgets } from './parts/widgets.js';
import { wrappedNames } from './parts/wrapped-names.js';

const withInner = (field: Field): Field[] => [field, ...[...field.fields, field.row ?? []].flat().flatMap(withInner)];

/** The parts that a form needs, for `bindWith`. A form doesn't show whether one of its rules may return a promise. */
export function partsFor(form: Form<unknown, unknown>, { hasSlowRules }: { hasSlowRules: boolean }): Part[] {
  const fields = form.fields.flatMap(withInner);
  const needs = new Map<Part, boolean>([
    [rows, fields.some(({ row }) => row)],
    [dates, fields.some(({ format }) => format)],
    [dateSelects, fields.some(({ kind }) => kind.endsWith('-select'))],
    [checkboxes, fields.some(({ uncheckedValue }) => uncheckedValue !== undefined)],
    [slowRules, hasSlowRules || fields.some(({ holds }) => holds === 'file' || holds === 'files')],
    // A field that only `input_filter` names may be any kind of control.
    [widgets, fields.some(({ kind }) => ['select', 'textarea', 'none'].includes(kind) || kind.endsWith('-select'))],
    [wrappedNames, form.fields.some(({ name, key }) => name !== key)],
  ]);
  return [...needs.keys()].filter((part) => needs.get(part));
}
