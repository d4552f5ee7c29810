import { afterRestore } from '../shared/after-edits.ts';
import { messageOf, notice } from '../shared/blocks.ts';
import { find } from '../shared/elements.ts';

/** What a panel shows: a result, which is announced, and the details under it. */
export type Findings = [result: HTMLElement, ...details: HTMLElement[]];

/** Keeps a panel's findings in step with its form. */
export function runPanel(panel: Element, inspect: (form: HTMLFormElement) => Findings | Promise<Findings>): void {
  const form = find<HTMLFormElement>('form', panel);
  let edits = 0;

  async function refresh(): Promise<void> {
    const edit = ++edits;
    const [result, ...details] = await Promise.resolve(form)
      .then(inspect)
      .catch((error): Findings => [notice('bad', 'Cannot be read', messageOf(error))]);
    if (edit !== edits) return;
    find('[role=status]', panel).replaceChildren(result);
    find('.details', panel).replaceChildren(...details);
  }

  form.addEventListener('input', refresh);
  form.addEventListener('submit', (event) => event.preventDefault());
  afterRestore(form, refresh);
  refresh();
}
