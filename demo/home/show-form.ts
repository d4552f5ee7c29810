import { bindForm } from 'xnode-sdk/dom';
import { renderForm } from 'xnode-sdk/forms';
import { loadForm } from 'xnode-sdk/forms/load';
import spec from './sign-up.json';

export async function showForm(place: Element) {
  const form = await loadForm(spec);
  place.innerHTML = renderForm(form);
  bindForm(place.firstChild as HTMLFormElement, form);
}
