import { nestEntries } from '../../form-data/from-form-data.js';
import type { Submission } from '../binding.js';
import { nameChain } from './controls.js';
import { listen, type Page } from './page.js';
import type { PageField } from './page-field.js';
import { rewriteEntries } from './read-values.js';
import { catchUp } from './track-fields.js';

/** What the form would send now. */
export function readSubmission(page: Page, submitter?: HTMLElement | null): Submission {
  catchUp(page);
  const formData = new FormData(page.element, submitter);
  // Emulated browsers fire no formdata event.
  if (!page.collecting) rewriteEntries(page, formData);
  return { formData, data: nestEntries(formData, { maxPairs: Infinity }) };
}

/** Has a native submit and `new FormData(element)` send what is validated. */
export function rewriteSubmissions(page: Page): void {
  listen(page, ['formdata'], (event) => {
    if (event.target !== page.element || page.isPeeking) return;
    page.collecting = event;
    catchUp(page);
    rewriteEntries(page, event.formData);
  });
}

/** The fields that pass a test, and the groups that hold no others: a disabled collection is not an emptied one. */
export function namesWhere({ fields }: Page, test: (field: PageField) => boolean): string[] {
  const namesOf = (passes: boolean) =>
    [...fields.values()].flatMap((field) => (test(field) === passes ? nameChain(field.name) : []));
  const others = new Set(namesOf(false));
  return namesOf(true).filter((name) => !others.has(name));
}
