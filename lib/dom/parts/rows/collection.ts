import type { Field } from '../../../forms/engine/field.js';
import type { Form } from '../../../forms/engine/form.js';
import { formatFieldName, parseFieldName } from '../../../php/field-name.js';
import { unshadowed } from '../../core/controls.js';

/** A collection as it stands in the page. */
export interface Collection {
  name: string;
  model: Field;
  container: Element;
  /** The elements of each row by its key. Laminas writes some rows as several siblings. */
  rows: Map<string, Element[]>;
  /** New rows go before this. */
  template: Element | undefined;
  /** A new copy of the blank row, and the text in it that stands for the key. */
  blank: DocumentFragment | undefined;
  placeholder: string;
}

const namedSelector = 'input[name],select[name],textarea[name],[data-template]';
const nameAttribute = /^(name|data-(row|add-row|collection|errors-for))$/;

/** The path of the first control in a node, which for an empty collection is the one in its template. */
function firstPath(node: ParentNode): string[] {
  const first = (node as Element).matches?.(namedSelector) ? (node as Element) : node.querySelector(namedSelector);
  return first?.matches('[data-template]')
    ? firstPath(toTemplate(first).content)
    : parseFieldName(first?.getAttribute('name') ?? '');
}

/** The template that an element is or, as Laminas writes it, holds as markup in an attribute. */
export function toTemplate(element: Element): HTMLTemplateElement {
  if (element.localName === 'template') return element as HTMLTemplateElement;
  const template = unshadowed(element.ownerDocument).createElement('template');
  template.innerHTML = element.getAttribute('data-template') as string;
  return template;
}

/** Rewrites the attributes and text of a node and of all inside it, nested templates included. */
function rewrite(node: Node, change: (text: string, attribute: string) => string): void {
  const element = node as Element;
  for (const { name, value } of [...(element.attributes ?? [])]) {
    const template = name === 'data-template' && toTemplate(element);
    if (template) rewrite(template.content, change);
    const changed = template ? (template === element ? value : template.innerHTML) : change(value, name);
    if (changed !== value) element.setAttribute(name, changed);
  }
  const text = node.nodeValue && change(node.nodeValue, '');
  if (text !== node.nodeValue) node.nodeValue = text;
  for (const child of node.childNodes) rewrite(child, change);
}

/** The collection whose rows are the children of `parent`, if it is one. */
export function readCollection(parent: Element, form: Form<unknown, unknown>): Collection | undefined {
  const container = unshadowed(parent);
  const children = [...container.children];
  const template = children.find((child) => child.matches('[data-template]'));
  const blank = template && unshadowed(container.ownerDocument).importNode(toTemplate(template).content, true);
  const path = blank ? firstPath(blank) : [];
  // Laminas's markup doesn't name the collection, but the blank row's names lead through it to the placeholder.
  const depth = path.findIndex((key, at) => /\D/.test(key) && form.field(path.slice(0, at))?.row);
  const name = container.getAttribute('data-collection') ?? (depth > 0 ? formatFieldName(path.slice(0, depth)) : '');
  const model = name ? form.field(name) : undefined;
  if (!model?.row) return undefined;

  const keyAt = parseFieldName(name).length;
  const rows = new Map<string, Element[]>();
  for (const child of children) {
    // Without a label, Laminas writes no element around a collection, so other fields may stand beside its rows.
    const inner = firstPath(child);
    const isRow = formatFieldName(inner.slice(0, keyAt)) === name;
    const key = child.getAttribute('data-row') || (isRow ? inner[keyAt] : undefined);
    if (key !== undefined && child !== template) rows.set(key || `${rows.size}`, [...(rows.get(key) ?? []), child]);
  }
  const placeholder = path[keyAt] || (model.placeholder as string);
  return { name, model, container, rows, template, blank, placeholder };
}

/** Adds a row after the last, if the spec allows one more, and returns its first control. */
export function appendRow(collection: Collection): HTMLElement | undefined {
  const { name, model, container, rows, template, blank, placeholder } = collection;
  if (!blank) throw new Error(`"${name}" has no template for a new row. Set its should_create_template option.`);
  if (!model.allowAdd && rows.size >= (model.count as number)) return undefined;
  const key = Math.max(-1, ...[...rows.keys()].map((each) => +each || 0)) + 1;

  // Renumbered rows keep their ids, so an id with this key may be taken.
  const ids = new Set([...container.querySelectorAll('[id]')].map(({ id }) => id));
  const templateIds = [...blank.querySelectorAll('[id]')].map(({ id }) => id).filter((id) => id.includes(placeholder));
  let idKey = key;
  while (templateIds.some((id) => ids.has(id.replace(placeholder, `${idKey}`)))) idKey++;

  // Only the first in each word is replaced: a nested collection may use the same placeholder.
  rewrite(blank, (text, attribute) => {
    const by = attribute && !nameAttribute.test(attribute) ? idKey : key;
    return text.replace(nameAttribute.test(attribute) ? /.+/ : /\S+/g, (word) => word.replace(placeholder, `${by}`));
  });
  const control = blank.querySelector<HTMLElement>(':is(input,select,textarea):not([type=hidden])');
  template?.before(blank);
  return control ?? (container as HTMLElement);
}

/** Removes the row at `index`, if the spec allows one fewer. */
export function deleteRow({ name, model, rows }: Collection, index: number): boolean {
  const entries = [...rows];
  const row = entries[index]?.[1];
  if (!row || (!model.allowRemove && rows.size <= (model.count as number))) return false;
  for (const element of row) element.remove();

  // PHP reads a list with a gap as a map. Keys that never were 0, 1, 2… mean something else, and stay.
  if (entries.some(([key], at) => key !== `${at}`)) return true;
  for (const [key, elements] of entries.slice(index + 1)) {
    const [from, to] = [`${name}[${key}]`, `${name}[${+key - 1}]`];
    for (const element of elements) {
      if (element.hasAttribute('data-row')) element.setAttribute('data-row', `${+key - 1}`);
      rewrite(element, (text, attribute) =>
        nameAttribute.test(attribute) && text.startsWith(from) ? to + text.slice(from.length) : text,
      );
    }
  }
  return true;
}
