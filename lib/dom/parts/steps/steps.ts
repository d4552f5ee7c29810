import type { BindPart } from '../../binding.js';
import { swapAttribute, unshadowed } from '../../core/controls.js';
import { listen, type Page, type Part, report, rootOf } from '../../core/page.js';
import { failureOf, showServerIssues } from '../../core/show-issues.js';
import { listenToSubmits } from '../../core/submit.js';
import { validatePageStep } from './validate-step.js';

const submitButton = ':is([type=submit],[type=image],button:not([type])):not([data-next-step],[data-previous-step])';

/** Returns a function that runs `then` if a step is valid. It ignores calls while it waits for asynchronous rules. */
function createGate(page: Page): (step: Element, then: () => void) => Promise<void> {
  let isWaiting = false;
  return async (step, then) => {
    if (isWaiting) return;
    isWaiting = true;
    try {
      if ((await validatePageStep(page, step)).valid) then();
    } catch (error) {
      report(page, error);
      showServerIssues(page, [failureOf(page)]);
    }
    isWaiting = false;
  };
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The element with this attribute that a click was on, if it belongs to the form. */
function clicked({ element }: Page, { target }: Event, attribute: string): HTMLElement | undefined {
  const button = (target as Element).closest?.<HTMLButtonElement>(`[${attribute}]`);
  return button && (button.form ?? button.closest('form')) === element ? button : undefined;
}

/** For a wizard that the page runs itself: its Next button's click is held back until the step is valid. */
function guardButtons(page: Page, gate: ReturnType<typeof createGate>): void {
  let isPassing = false;
  listen(page, ['click'], (event) => {
    const button = clicked(page, event, 'data-validate-step');
    if (!button || isPassing) return;
    const selector = button.getAttribute('data-validate-step');
    const step = selector ? unshadowed(rootOf(page)).querySelector(selector) : button.closest('fieldset');
    if (!step) throw new Error(`data-validate-step="${selector}" finds nothing. Give it the selector of its step.`);
    stop(event);
    gate(step, () => {
      isPassing = true;
      button.click();
      isPassing = false;
    });
  });
}

const attach: Part = (page) => {
  const gate = createGate(page);
  const allSteps = () => [...page.dom.querySelectorAll<HTMLElement>('[data-step]')];
  const restorers = new Map<Element, (() => void)[]>();
  let current: HTMLElement | undefined;

  function show(step: HTMLElement | undefined): void {
    if (!step || step === current) return;
    current = step;
    for (const each of allSteps()) {
      const undo = [swapAttribute(each, 'hidden', each === step ? null : ''), swapAttribute(each, 'tabindex', '-1')];
      if (!restorers.has(each)) restorers.set(each, undo);
    }
    step.dispatchEvent(new Event('xnode:step', { bubbles: true }));
  }

  /** A step that is a disabled fieldset is passed over. */
  function neighbour(by: 1 | -1): HTMLElement | undefined {
    const usable = allSteps().filter((step) => step === current || !step.hasAttribute('disabled'));
    return usable[usable.indexOf(current as HTMLElement) + by];
  }

  function move(by: 1 | -1): void {
    show(neighbour(by));
    current?.focus();
  }

  function goOn(event: Event): void {
    stop(event);
    const from = current;
    if (!from) return;
    // Enter presses the form's first submit button, which in the last step may be an earlier step's Next.
    if (neighbour(1)) gate(from, () => from === current && move(1));
    else setTimeout(() => page.dom.requestSubmit(from.querySelector<HTMLElement>(submitButton)));
  }

  guardButtons(page, gate);
  listen(page, ['click'], (event) => {
    if (!current) return;
    if (clicked(page, event, 'data-next-step')) goOn(event);
    else if (clicked(page, event, 'data-previous-step')) {
      event.preventDefault();
      move(-1);
    }
  });
  listenToSubmits(page, (event) => {
    // Enter in an early step presses the last step's button.
    const step = event.target === page.element && !page.submits.replay && event.submitter?.closest('[data-step]');
    if (step && step !== current) goOn(event);
  });
  listen(page, ['xnode:reveal'], ({ target }) => show(allSteps().find((step) => step.contains(target as Node))));
  listen(page, ['reset'], ({ target }) => target === page.element && show(allSteps()[0]));
  page.cleanups.push(() => {
    for (const undo of [...restorers.values()].flat()) undo();
  });

  return {
    onStart() {
      const invalid = [...page.fields.values()].find(({ holder }) => holder)?.inputs[0];
      show(allSteps().find((step) => step.contains(invalid ?? null)) ?? allSteps()[0]);
    },
  };
};

/**
 * Makes a wizard of the elements marked `data-step`. One is shown at a time. A `data-next-step` button goes on if the
 * step is valid, and a `data-previous-step` button goes back.
 *
 * @example
 * ```ts no-run
 * import { bindForm, steps } from 'xnode-sdk/dom';
 * import { createForm } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
 * bindForm(document.forms[0]!, form, { parts: [steps()] });
 * ```
 */
export const steps = (): BindPart => ({ attach });
