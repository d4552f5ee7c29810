import { validateQuickly } from '../../../forms/engine/validate.js';
import { unshadowed } from '../../core/controls.js';
import { liveData } from '../../core/live-data.js';
import { fieldFor, toPageName } from '../../core/notices.js';
import { findField, type Page, type Part } from '../../core/page.js';
import type { MessageTarget, PageField } from '../../core/page-field.js';
import { isVisible, pointOutErrors } from '../../core/reveal.js';

const errorClass = '[class*=error],[class*=invalid],[class*=danger]';
const controls = 'input:not([type=hidden]),select,textarea';

/** Whether an element holds nothing but messages. */
const isPlainText = (element: Element): boolean =>
  // A red asterisk is no message.
  /\p{L}/u.test(element.textContent) &&
  !element.matches(`label,label :not(ul),legend,legend *,button,a,${controls}`) &&
  !element.querySelector(':not(ul,li,br,p,span,div)') &&
  !element.closest('[data-errors-for]');

/** The field that an element stands with: the only one in their common wrapper, or else the last one before it. */
function ownerOf(page: Page, element: Element): PageField | undefined {
  for (let wrapper = element.parentElement; wrapper; wrapper = wrapper.parentElement) {
    const near = [...unshadowed(wrapper).querySelectorAll('[name]')].filter((each) => findField(page, each)?.inputs[0]);
    const before = near.findLast((each) => each.compareDocumentPosition(element) & each.DOCUMENT_POSITION_FOLLOWING);
    const isWrapped = wrapper !== page.element && new Set(near.map((each) => findField(page, each))).size === 1;
    if (near[0] || wrapper === page.element)
      return findField(page, before ?? (isWrapped ? near[0] : undefined) ?? null);
  }
  return undefined;
}

/**
 * Finds what `formElementErrors` wrote. By default that is a bare list, as a list of hints may be too. `invalid`, the
 * names of the fields that had messages when the page was rendered, settles which is which, and allows other formats.
 */
export const adoptErrors =
  (invalid: readonly string[] | undefined): Part =>
  (page) => {
    const hiddenLists = new WeakMap<MessageTarget, Element>();
    let found: Map<MessageTarget | undefined, Element[]> | undefined;

    function findCandidates(): NonNullable<typeof found> {
      const byField: typeof found = new Map();
      const elements = [...page.dom.querySelectorAll(invalid ? `ul,.help-block,${errorClass}` : 'ul')];
      for (const element of elements.filter(isPlainText)) {
        const field = ownerOf(page, element);
        byField.set(field, [...(byField.get(field) ?? []), element]);
      }
      return byField;
    }

    function hadErrors(target: MessageTarget): boolean {
      return !invalid || invalid.some((name) => fieldFor(page, toPageName(page, name)) === target);
    }

    /** Whether an element has one of the messages that the page would show for the field. */
    function repeatsRule(element: Element, { name }: MessageTarget): boolean {
      const data = liveData(page, () => {});
      const { issues } = validateQuickly(page.form, name, data);
      return Array.isArray(issues) && issues.some(({ message }) => element.textContent.includes(message));
    }

    return {
      onScan() {
        found = undefined;
      },
      onStart() {
        const fields = [...page.fields.values()];
        for (const field of fields) {
          const next = field.inputs[0] ? undefined : field.controls.at(-1)?.nextElementSibling;
          const hadList =
            next?.localName === 'ul' && isPlainText(next) && (invalid ? hadErrors(field) : !next.hasAttributes());
          if (hadList) hiddenLists.set(field, next);
        }
        // An error that came back in a closed tab would be met again with every submit, and never seen.
        if (fields.some(({ holder }) => holder && !isVisible(page, holder))) pointOutErrors(page, fields);
      },
      // A hidden input's errors are shown at the top from now on, so its list goes at the first change or submit.
      onPaint(target) {
        hiddenLists.get(target)?.remove();
      },
      serverErrorsOf(target) {
        if (!target.inputs[0] || !hadErrors(target)) return undefined;
        found ??= findCandidates();
        const candidates = found.get(target) ?? [];
        const lists = candidates.filter((element) => element.localName === 'ul');
        return (
          candidates.find((element) => repeatsRule(element, target)) ??
          lists.find((list) => list.matches(errorClass)) ??
          lists.findLast((list) => !list.hasAttributes() || list.className === 'help-block') ??
          candidates.findLast((element) => element.matches(errorClass)) ??
          (invalid ? lists.at(-1) : undefined)
        );
      },
    };
  };
