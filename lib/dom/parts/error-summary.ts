import { warnOfUnknownOptions } from '../../options/spelling.js';
import type { BindPart } from '../binding.js';
import { swapAttribute, unshadowed } from '../core/controls.js';
import { labelOf, messagesOf, noticedIssues } from '../core/messages.js';
import { documentOf, type MessageTarget, type Page, type PageField, type Part, rootOf } from '../core/page.js';
import { focusField } from '../core/reveal.js';

/** Options of {@link errorSummary}. */
export interface ErrorSummaryOptions {
  /** The heading. "There is a problem" by default. */
  title?: string;
  /** The summary's class. Its heading, body and list get the same with `__title`, `__body` and `__list` added. */
  className?: string;
}

/** The markup of the GOV.UK Design System's error summary, which its style sheet fits given its class name. */
function createSummary(page: Page, { title = 'There is a problem', className = 'error-summary' }: ErrorSummaryOptions) {
  const create = (tag: string, suffix?: string) => {
    const element = documentOf(page).createElement(tag);
    if (suffix !== undefined) element.className = suffix ? className.trim().split(/\s/)[0] + suffix : className;
    return element;
  };
  const box = create('div', '');
  box.tabIndex = -1;
  box.setAttribute('data-xnode-summary', '');
  const alert = box.appendChild(create('div'));
  alert.setAttribute('role', 'alert');
  // Otherwise the whole list would be read out again whenever one item is mended.
  alert.setAttribute('aria-atomic', 'false');
  alert.appendChild(create('h2', '__title')).textContent = title;
  const list = alert.appendChild(create('div', '__body')).appendChild(create('ul', '__list'));
  return { box, list, create };
}

/**
 * Lists the errors at the top of the form when a submit is refused, and moves the focus there. Each is a link that
 * focuses its field.
 *
 * @example
 * ```ts no-run
 * import { bindForm, errorSummary } from 'xnode-sdk/dom';
 * import { createForm } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
 * bindForm(document.forms[0]!, form, { parts: [errorSummary({ title: 'Check these answers' })] });
 * ```
 */
export function errorSummary(options: ErrorSummaryOptions = {}): BindPart {
  warnOfUnknownOptions('errorSummary', options, ['title', 'className']);

  const attach: Part = (page) => {
    const { box, list, create } = createSummary(page, options);
    const links = new Map<MessageTarget, HTMLElement>();
    /** The items for issues that have no control. */
    let general: HTMLElement[] = [];
    page.cleanups.push(() => box.remove());
    // A page that came back from a history cache has a copy.
    page.dom.querySelector('[data-xnode-summary]')?.remove();

    function removeLink(field: MessageTarget): void {
      links.get(field)?.parentElement?.remove();
      links.delete(field);
      if (!list.firstChild) box.remove();
    }

    function updateLink(field: PageField): void {
      const link = links.get(field);
      if (!link) return;
      if (field.holder && field.issues[0]) {
        const text = `${labelOf(field)}: ${messagesOf(field.issues).join(' ')}`;
        if (link.textContent !== text) link.textContent = text;
        swapAttribute(link, 'href', `#${(field.culprits ?? field.inputs)[0]?.id || field.holder.id}`);
      } else removeLink(field);
    }

    function addLink(field: PageField): void {
      const link = list.appendChild(create('li')).appendChild(create('a'));
      link.addEventListener('click', (event) => {
        event.preventDefault();
        focusField(page, field);
      });
      links.set(field, link);
      updateLink(field);
    }

    function listGeneral(): void {
      for (const item of general) item.remove();
      general = noticedIssues(page).map(({ message }) => Object.assign(create('li'), { textContent: message }));
      list.prepend(...general);
      if (!list.firstChild) box.remove();
    }

    function listAll(): HTMLElement | undefined {
      box.remove();
      links.clear();
      list.replaceChildren();
      for (const field of page.fields.values()) if (field.holder) addLink(field);
      listGeneral();
      if (!list.firstChild) return undefined;
      const { dom } = page;
      const outside = [...unshadowed(rootOf(page)).querySelectorAll('[data-error-summary]')].find(
        (place) => dom.id && place.getAttribute('data-error-summary') === dom.id,
      );
      (outside ?? dom.querySelector('[data-error-summary]') ?? dom).prepend(box);
      return box;
    }

    return {
      // Errors that the server rendered are summed up too.
      onStart: () => void listAll()?.focus(),
      onPaint: (target) => updateLink(target as PageField),
      onRelease: removeLink,
      focusTarget: listAll,
      showSummary() {
        listGeneral();
        return true;
      },
    };
  };
  return { attach };
}
