import { bindForm } from 'xnode-sdk/dom';
import { createForm, renderForm } from 'xnode-sdk/forms';
import spec from './sign-up.json';

export function showForm(place: Element, onSubmit: () => void) {
  const form = createForm(spec);
  place.innerHTML = renderForm(form);
  bindForm(place.firstChild as HTMLFormElement, form, { onSubmit });
}
