// Reading a request that a submit handler starts. It may send the form, or fetch a token for it, or count the click.
import { parseFieldName } from '../../../php/field-name.js';
import { controlName, fieldName } from '../../core/controls.js';
import { documentOf, type Page, type PageField } from '../../core/page.js';
import { valuesOf } from '../../core/values.js';
import type { Outgoing } from '../page-scripts.js';

/** Gives what a request has under a control's name. */
type Lookup = (name: string) => unknown[];

function jsonLookup(text: string): Lookup | undefined {
  try {
    const data = JSON.parse(text);
    const nested = (name: string) => parseFieldName(fieldName(name)).reduce((value, key) => value?.[key], data);
    return (name) => [data[name] ?? nested(name) ?? []].flat();
  } catch {
    return undefined;
  }
}

/** Undefined for a body that can't be read at once, such as a stream. */
function lookupIn(body: unknown): Lookup | undefined {
  if (body instanceof FormData || body instanceof URLSearchParams) return (name) => body.getAll(name);
  if (typeof body !== 'string') return undefined;
  return /^[[{]/.test(body) ? jsonLookup(body) : lookupIn(new URLSearchParams(body));
}

/** Values as one text, without the differences that encoding them makes. */
const toText = (values: unknown[]): string =>
  values
    .map((value) => (value instanceof File ? value.name : `${value}`))
    .join()
    .replace(/\s/g, '');

/**
 * What a request does with a field. It `sends` what the field holds, `replaces` that with a value from elsewhere, such
 * as an editor's text, or `ignores` the field because it is not the form's own request.
 */
export function treatmentOf(page: Page, field: PageField, request: Outgoing): 'sends' | 'replaces' | 'ignores' {
  const url = new URL(request.url, documentOf(page).baseURI);
  const lookup = lookupIn(request.body ?? url.searchParams);
  if (!lookup) return 'sends';
  const sentFor = ({ controls }: PageField) => [...new Set(controls.map(controlName))].flatMap(lookup);
  const sent = sentFor(field);
  const held = field.controls.flatMap(valuesOf);
  if (sent.length) return toText(sent) === toText(held) ? 'sends' : 'replaces';
  // A list box with nothing chosen is sent by being left out.
  const isLeftOut = !held.length && [...page.fields.values()].some((other) => sentFor(other).length);
  return isLeftOut || url.href === page.dom.action ? 'sends' : 'ignores';
}
