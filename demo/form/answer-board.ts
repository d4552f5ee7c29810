import type { ShownIssue, Verdict } from 'xnode-sdk/dom';
import type { Decorators } from 'xnode-sdk/forms';
import type { Tone } from '../shared/blocks.ts';
import { create, find } from '../shared/elements.ts';

interface Answer {
  tone: Tone;
  word: string;
  message?: string;
}

/** Why the server's answers are missing: a word for each field, and a sentence for the whole form. */
interface NoResult {
  word: string;
  summary: string;
}

const asking: NoResult = { word: 'Asking', summary: 'Asking the server' };

const checking: Answer = { tone: 'idle', word: 'Checking' };

/** Leaves room for the answers beside each field that a person can fill in. */
export const withAnswers: Decorators = {
  row: ({ field }, html) =>
    /hidden|submit|button/.test(field.kind) ? html : `<div class="compared">${html}<dl class="answers"></dl></div>`,
};

/** Compares what the browser, the library and the server say of every field, and shows where they differ. */
export class AnswerBoard {
  readonly #container: Element;
  readonly #summary: Element;
  readonly #browser = new Map<string, Answer>();
  readonly #library = new Map<string, Answer>();
  #server: readonly ShownIssue[] | NoResult = asking;
  #frame = 0;

  constructor(container: Element, summary: Element) {
    this.#container = container;
    this.#summary = summary;
  }

  /** Takes one field's result from `bindForm`. */
  setPageResult({ name, issues, external, pending, browserMessage }: Verdict, isChecking: boolean): void {
    this.#browser.set(name, toAnswer(browserMessage));
    if (!isChecking) this.#library.set(name, { tone: 'idle', word: 'Off' });
    else if (pending) this.#library.set(name, checking);
    // After a refused submit the binding shows the server's issues, which are not the library's answer.
    else if (!external) this.#library.set(name, toAnswer(join(issues)));
    this.#paintSoon();
  }

  /** Takes the server's issues with the whole form. */
  setServerResult(result: readonly ShownIssue[] | NoResult): void {
    this.#server = result;
    this.#paintSoon();
  }

  #paintSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      for (const row of this.#container.querySelectorAll('.compared')) this.#paint(row);
      this.#summary.textContent = this.#summarize(this.#container.querySelectorAll('.differ').length);
    });
  }

  #summarize(differences: number): string {
    if ('summary' in this.#server) return this.#server.summary;
    if (differences === 0) return 'They agree on every field';
    return `They disagree on ${differences} ${differences === 1 ? 'field' : 'fields'}`;
  }

  #paint(row: Element): void {
    const name = find('[data-errors-for]', row).dataset.errorsFor ?? '';
    const server: Answer =
      'word' in this.#server
        ? { tone: 'idle', word: this.#server.word }
        : toAnswer(join(this.#server.filter((issue) => issue.name === name)));
    const answers = Object.entries({
      'Browser alone': this.#browser.get(name) ?? checking,
      'This library': this.#library.get(name) ?? checking,
      'JavaScript server': server,
    });
    const tones = new Set(answers.map(([, { tone }]) => tone));
    const list = find('.answers', row);
    list.classList.toggle('differ', tones.has('good') && tones.has('bad'));
    list.replaceChildren(...answers.map(([source, answer]) => cell(source, answer)));
  }
}

const join = (issues: readonly ShownIssue[]): string => issues.map(({ message }) => message).join(' ');

const toAnswer = (message: string): Answer =>
  message ? { tone: 'bad', word: 'Refuses', message } : { tone: 'good', word: 'Accepts' };

function cell(source: string, { tone, word, message }: Answer): HTMLElement {
  return create(
    'div',
    { className: tone },
    create('dt', {}, source),
    create('dd', { className: 'mark' }, word),
    message && create('dd', {}, message),
  );
}
