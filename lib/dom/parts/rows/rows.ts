import { fieldName } from '../../core/controls.js';
import { showNotices } from '../../core/messages.js';
import { listen, type Page, type Part, toPageName } from '../../core/page.js';
import { appendRow, type Collection, deleteRow, readCollection } from './collection.js';

function findCollection({ dom, form }: Page, name: string): Collection | undefined {
  for (const element of dom.querySelectorAll('[data-collection],[data-template]')) {
    const container = element.matches('[data-template]') ? (element.parentNode as Element) : element;
    const collection = readCollection(container, form);
    if (collection?.name === name) return collection;
  }
  return undefined;
}

function requireCollection(page: Page, name: string): Collection {
  const collection = findCollection(page, toPageName(page, name));
  if (collection) return collection;
  throw new Error(`The form has no collection "${name}". Mark the element around its rows with data-collection.`);
}

/** Does what a button marked `data-add-row` or `data-remove-row` is for. */
function pressRowButton(page: Page, event: Event): void {
  const button = (event.target as Element).closest?.('[data-add-row],[data-remove-row]');
  if (!button || ((button as HTMLButtonElement).form ?? button.closest('form')) !== page.element) return;
  // A button without a type would submit.
  event.preventDefault();
  const name = button.getAttribute('data-add-row');
  let collection = name ? requireCollection(page, name) : undefined;
  for (let node = button.parentElement; node && !collection; node = node.parentElement) {
    collection = readCollection(node, page.form);
    if (node === page.element) break;
  }
  if (!collection) return;

  let next: Element | null | undefined;
  if (name === null) {
    const rows = [...collection.rows.values()];
    const index = rows.findIndex((row) => row.some((element) => element.contains(button)));
    if (!deleteRow(collection, index)) return;
    // The button has gone with its row, and focus would fall back to the top of the page.
    const neighbour = (rows[index + 1] ?? rows[index - 1])?.at(-1);
    next = (neighbour ?? collection.container).querySelector(':is(input,select,textarea,button):not([type=hidden])');
  } else next = appendRow(collection);
  page.catchUp();
  showNotices(page);
  (next as HTMLElement | undefined)?.focus();
}

function setRowCount(page: Page, name: string, count: number): string[] | undefined {
  let collection = name && page.form.field(name)?.row ? findCollection(page, name) : undefined;
  while (collection && collection.rows.size !== count) {
    const { size } = collection.rows;
    if (!(size < count ? appendRow(collection) : deleteRow(collection, size - 1))) break;
    collection = findCollection(page, name);
  }
  page.catchUp();
  return collection && [...collection.rows.keys()];
}

/** Adds and removes the rows of collections. */
export const rows: Part = (page) => {
  const counts = new Map<string, number>();
  listen(page, ['click'], (event) => pressRowButton(page, event));
  return {
    onScan: () => counts.clear(),
    // Each `colors[]` of a collection is a row, which PHP numbers in turn.
    fieldNameOf(sent) {
      const name = fieldName(sent);
      if (name === sent || !page.form.field(name)?.row) return undefined;
      const index = counts.get(name) ?? 0;
      counts.set(name, index + 1);
      return `${name}[${index}]`;
    },
    setRowCount: (name, count) => setRowCount(page, name, count),
    addRow: (name) => !!appendRow(requireCollection(page, name)),
    removeRow: (name, index) => deleteRow(requireCollection(page, name), index),
  };
};
