import { isPlainObject } from '../../php/types.js';
import { controlKind, isButton, isHidden } from './control-kind.js';
import { escapeHtml, tag } from './html.js';
import type { Page } from './page.js';
import type { Decorator, FieldView } from './view.js';

/** A part's HTML, through the user's decorator if there is one. */
export const decorate = <View>(decorator: Decorator<View> | undefined, view: View, html: string): string =>
  decorator ? decorator(view, html) : html;

/** Whether a field is shown as a `<fieldset>`, and so has a legend for a label. */
export const hasLegend = ({ field }: FieldView): boolean =>
  !!field.parts || ['fieldset', 'collection', 'radio', 'multi-checkbox'].includes(field.kind);

/** A field's label or legend. A button has its label inside, and a hidden input has none. */
export function writeLabel(view: FieldView, { decorators }: Page): string {
  const { label, options } = view.field;
  const kind = controlKind(view.field);
  if (!label || isHidden(kind) || isButton(kind)) return '';
  const attributes = isPlainObject(options.label_attributes) ? options.label_attributes : {};
  const html = hasLegend(view)
    ? tag('legend', attributes, escapeHtml(label))
    : tag('label', { ...attributes, for: view.id }, escapeHtml(label));
  return decorate(decorators.label, view, html);
}

/** A field's description, if it has one. */
export function writeDescription(view: FieldView, { decorators }: Page): string {
  const { description } = view.field;
  if (!description) return '';
  const html = tag('p', { id: view.descriptionId, 'data-description': '' }, escapeHtml(description));
  return decorate(decorators.description, view, html);
}

/** The place for a field's messages. It is there even when empty, since only a region already on the page is announced. */
export function writeErrors(view: FieldView, { decorators }: Page): string {
  const { errorsId, name, issues } = view;
  const items = [...new Set(issues.map(({ message }) => message))].map((message) =>
    tag('li', {}, escapeHtml(`${message}`)),
  );
  const list = items.length ? tag('ul', {}, items.join('')) : '';
  return decorate(
    decorators.errors,
    view,
    tag('div', { id: errorsId, 'data-errors-for': name, 'aria-live': 'polite' }, list),
  );
}
