import { type Form, type RenderOptions, renderForm } from 'xnode-sdk/forms';
import { find } from './elements.ts';

/** Puts a form's markup into `container`, and returns the `<form>`. `renderForm` escapes all that a spec holds. */
export function mountForm(container: Element, form: Form<unknown, unknown>, options?: RenderOptions): HTMLFormElement {
  container.innerHTML = renderForm(form, options);
  return find<HTMLFormElement>('form', container);
}
