import type { ShownIssue, Verdict } from 'xnode-sdk/dom';
import type { Decorators } from 'xnode-sdk/forms';
import type { Tone } from '../shared/blocks.ts';
import { create, find } from '../shared/elements.ts';

type Cell = [tone: Tone, word: string, message?: string];

/** Leaves room for the verdicts beside each field that a person can fill in. */
export const withVerdicts: Decorators = {
  row: ({ field }, html) =>
    /hidden|submit|reset/.test(field.kind) ? html : `<div class="judged">${html}<dl class="verdicts"></dl></div>`,
};

/** Shows what the browser, the library and the node each say of every field. */
export class VerdictBoard {
  readonly #container: Element;
  readonly #browser = new Map<string, Cell>();
  readonly #library = new Map<string, Cell>();
  #node: readonly ShownIssue[] | string = 'Asking';
  #frame = 0;

  constructor(container: Element) {
    this.#container = container;
  }

  /** Takes a verdict from `bindForm`. */
  hearPage({ name, issues, external, pending, browserMessage }: Verdict, isChecking: boolean): void {
    this.#browser.set(name, judgement(browserMessage));
    if (!isChecking) this.#library.set(name, ['idle', 'Off']);
    else if (pending) this.#library.set(name, ['idle', 'Checking']);
    // After a refused submit the binding shows the node's issues, which are not the library's verdict.
    else if (!external) this.#library.set(name, judgement(join(issues)));
    this.#paintSoon();
  }

  /** Takes the node's issues with the whole form, or a word or two on why there are none. */
  hearNode(answer: readonly ShownIssue[] | string): void {
    this.#node = answer;
    this.#paintSoon();
  }

  #paintSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      for (const row of this.#container.querySelectorAll('.judged')) this.#paint(row);
    });
  }

  #paint(row: Element): void {
    const name = find('[data-errors-for]', row).dataset.errorsFor ?? '';
    const node: Cell =
      typeof this.#node === 'string'
        ? ['idle', this.#node]
        : judgement(join(this.#node.filter((issue) => issue.name === name)));
    find('.verdicts', row).replaceChildren(
      cell('Browser', this.#browser.get(name)),
      cell('Library', this.#library.get(name)),
      cell('Node', node),
    );
  }
}

const join = (issues: readonly ShownIssue[]): string => issues.map(({ message }) => message).join(' ');

const judgement = (objection: string): Cell => (objection ? ['bad', 'Refuses', objection] : ['good', 'Accepts']);

function cell(judge: string, [tone, word, message]: Cell = ['idle', 'Checking']): HTMLElement {
  return create(
    'div',
    { className: tone },
    create('dt', {}, judge),
    create('dd', { className: 'mark' }, word),
    message && create('dd', {}, message),
  );
}
