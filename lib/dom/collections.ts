import type { Fields } from './fields.js';
import type { Page } from './page.js';
import { appendRow, type Collection, deleteRow, readCollection } from './rows.js';

/** Finds a collection by its name. */
export function findCollection({ dom, form }: Page, name: string): Collection | undefined {
  for (const element of dom.querySelectorAll('[data-collection],[data-template]')) {
    const container = element.matches('[data-template]') ? (element.parentNode as Element) : element;
    const collection = readCollection(container, form);
    if (collection?.name === name) return collection;
  }
  return undefined;
}

/** Finds a collection that has to be there. */
export function requireCollection(page: Page, name: string): Collection {
  const collection = findCollection(page, name);
  if (collection) return collection;
  throw new Error(`The form has no collection "${name}". Mark the element around its rows with data-collection.`);
}

/** Makes the buttons marked `data-add-row` and `data-remove-row` work. */
export function watchRowButtons(page: Page, fields: Fields): void {
  page.listen(['click'], (event) => {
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
    fields.catchUp();
    fields.showNotices();
    (next as HTMLElement | undefined)?.focus();
  });
}
