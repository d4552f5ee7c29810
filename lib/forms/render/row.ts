import { isArray } from '../../php/types.js';
import type { Field } from '../engine/field.js';
import { ownValue, toKey } from '../engine/naming.js';
import { readArray, readFlag, readItems, readText, specError } from '../spec/read-values.js';
import { writeControl } from './control.js';
import { describedBy } from './control-attributes.js';
import { controlKind, isHidden } from './control-kind.js';
import { type Attributes, escapeHtml, tag } from './html.js';
import type { Page } from './page.js';
import { decorate, hasLegend, writeDescription, writeErrors, writeLabel } from './parts.js';
import type { FieldView, RowParts } from './view.js';

/** Elements that are shown together without their names being nested. */
interface DisplayGroup {
  readonly label: string | undefined;
  readonly attributes: Attributes;
  readonly keys: readonly string[];
}

/** Reads the `display_groups` option of a form or fieldset. */
function readDisplayGroups({ name, options, fields }: Field): DisplayGroup[] {
  if (!options.display_groups) return [];
  const free = new Set(fields.flatMap(({ key, kind }) => (kind === 'none' ? [] : key)));
  return readItems(options.display_groups, `${name}.options.display_groups`).map(({ value: item, at }) => {
    const { label, legend, attributes, elements } = readArray(item, at);
    const keys = readItems(elements, `${at}.elements`).map(({ value: key, at: keyAt }) =>
      free.delete(`${key}`) ? `${key}` : specError(keyAt, `"${key}" is no element here, or is in another group.`),
    );
    if (!keys.length) specError(`${at}.elements`, 'expected the names of the elements to group.');
    return {
      label: readText(label ?? legend, `${at}.label`),
      attributes: readArray(attributes, `${at}.attributes`),
      keys,
    };
  });
}

/** The rows of a fieldset's elements. A display group stands where its first element would. */
function writeFields({ field, path, value }: FieldView, page: Page): string {
  const rows = new Map<string, string>();
  for (const child of field.fields) {
    if (child.kind === 'none') continue;
    rows.set(child.key, writeRow(page.view(child, [...path, child.key], ownValue(value, child.key)), page));
  }
  for (const { label: given, attributes, keys } of readDisplayGroups(field)) {
    const label = given && page.translate(given);
    const content = keys.map((key) => rows.get(key)).join('');
    const html = tag('fieldset', attributes, (label ? tag('legend', {}, escapeHtml(label)) : '') + content);
    const [first = ''] = [...rows.keys()].filter((key) => keys.includes(key));
    for (const key of keys) rows.set(key, '');
    rows.set(first, decorate(page.decorators.displayGroup, { label, content }, html));
  }
  return [...rows.values()].join('');
}

function writeCollection(view: FieldView, row: Field, page: Page): string {
  const { field, path, value } = view;
  const { count = 0, allowAdd, allowRemove, placeholder = '', options } = field;
  const { addButton, removeButton } = page.decorators;
  const button = (marker: string, text: unknown): string =>
    tag('button', { type: 'button', [marker]: '' }, escapeHtml(page.translate(text)));
  const writeItem = (key: string | number, sent: unknown): string => {
    const item = page.view(row, [...path, key], sent);
    const remove = allowRemove
      ? decorate(removeButton, item, button('data-remove-row', options.remove_label ?? 'Remove'))
      : '';
    return tag('div', { 'data-row': key }, writeRow(item, page) + remove);
  };

  const keys =
    value === undefined ? [...Array(Math.min(count, page.maxRows)).keys()] : isArray(value) ? Object.keys(value) : [];
  let html = keys
    .slice(0, page.maxRows)
    .map((key) => writeItem(toKey(`${key}`), ownValue(value, key)))
    .join('');
  if (readFlag(options.should_create_template, `${field.name}.options.should_create_template`) ?? allowAdd) {
    html += tag('template', { 'data-template': placeholder }, writeItem(placeholder, undefined));
    if (allowAdd) html += decorate(addButton, view, button('data-add-row', options.add_label ?? 'Add'));
  }
  return html;
}

/** A field's control. For a fieldset or collection, that is all it holds. */
export function writeContent(view: FieldView, page: Page): string {
  const { kind, row } = view.field;
  if (kind === 'fieldset') return writeFields(view, page);
  if (kind === 'collection' && row) return writeCollection(view, row, page);
  return decorate(page.decorators.control, view, writeControl(view, page));
}

/** A view with the HTML of its parts. */
export const withParts = (view: FieldView, page: Page): FieldView & RowParts => ({
  ...view,
  label: writeLabel(view, page),
  control: writeContent(view, page),
  description: writeDescription(view, page),
  errors: writeErrors(view, page),
});

/** A field with its label, description and errors. */
export function writeRow(view: FieldView, page: Page): string {
  const parts = withParts(view, page);
  const { field, id, name, label, control, description, errors } = parts;
  const kind = controlKind(field);
  if (kind === 'fieldset' || kind === 'collection') {
    const own = {
      ...field.attributes,
      id,
      name: undefined,
      type: undefined,
      value: undefined,
      'aria-describedby': describedBy(view),
      'data-collection': kind === 'collection' ? name : undefined,
    };
    return decorate(page.decorators.fieldset, parts, tag('fieldset', own, label + description + errors + control));
  }
  if (isHidden(kind)) return decorate(page.decorators.row, parts, control + description + errors);
  const labelled = kind === 'checkbox' ? control + label : label + control;
  const html = hasLegend(view)
    ? tag('fieldset', { 'data-field': kind }, label + description + control + errors)
    : tag('div', { 'data-field': kind }, labelled + description + errors);
  return decorate(page.decorators.row, parts, html);
}
