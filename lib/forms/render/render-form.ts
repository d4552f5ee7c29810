import type { Field } from '../engine/field.js';
import type { Form } from '../engine/form.js';
import { describedBy } from './control-attributes.js';
import { controlKind } from './control-kind.js';
import { tag } from './html.js';
import { Page } from './page.js';
import { decorate, writeErrors, writeLabel } from './parts.js';
import { withParts, writeContent, writeRow } from './row.js';
import type { FieldView, RenderOptions } from './view.js';

type AnyForm = Form<unknown, unknown>;

const hasFile = (field: Field): boolean =>
  controlKind(field) === 'file' || field.fields.some(hasFile) || (!!field.row && hasFile(field.row));

/**
 * The whole `<form>` as HTML. An issue that has no control is shown at the fieldset around it, or at the top.
 *
 * @example
 * ```ts
 * import { createForm, renderForm } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'email', type: 'email', options: { label: 'Email' } } }] });
 * const { values, issues } = form.validate({ email: 'ana' });
 * renderForm(form, { values, issues }).includes('Enter an email address'); // => true
 * ```
 */
export function renderForm(form: AnyForm, options: RenderOptions = {}): string {
  const page = new Page(form, '', options);
  const { root } = page;
  const view = withParts(page.find(''), page);
  const attributes = {
    method: 'post',
    name: root.key || undefined,
    'aria-label': root.label,
    ...root.attributes,
    'aria-describedby': describedBy(view),
    ...options.attributes,
    ...(hasFile(root) && { enctype: 'multipart/form-data' }),
  };
  return decorate(page.decorators.form, view, tag('form', attributes, view.description + view.errors + view.control));
}

function renderPart(
  write: (view: FieldView, page: Page) => string,
  form: AnyForm,
  name: string,
  options: RenderOptions = {},
): string {
  const page = new Page(form, name, options);
  return write(page.find(name), page);
}

/** One field with its label, description and errors, by its control's name, such as `lines[1][quantity]`. */
export const renderRow = (form: AnyForm, name: string, options?: RenderOptions): string =>
  renderPart(writeRow, form, name, options);

/** One field's `<label>`, or the `<legend>` of a fieldset or a group of choices. */
export const renderLabel = (form: AnyForm, name: string, options?: RenderOptions): string =>
  renderPart(writeLabel, form, name, options);

/** One field's control. For a fieldset or collection, the rows inside it. */
export const renderControl = (form: AnyForm, name: string, options?: RenderOptions): string =>
  renderPart(writeContent, form, name, options);

/** One field's list of errors. The name `''` gives the form's own. */
export const renderErrors = (form: AnyForm, name: string, options?: RenderOptions): string =>
  renderPart(writeErrors, form, name, options);
