import { validateQuickly } from '../../../forms/engine/validate.js';
import { unshadowed } from '../../core/controls.js';
import { messagesOf } from '../../core/messages.js';
import { fieldFor, findField, type MessageTarget, type Page, type PageField, type Part } from '../../core/page.js';
import { isVisible, pointOutErrors } from '../../core/reveal.js';
import { liveData } from '../../core/values.js';
import type { ExistingPageOptions } from './submit-as-before.js';

const errorClass = '[class*=error],[class*=invalid],[class*=danger]';
const controls = 'input:not([type=hidden]),select,textarea';

/** Whether an element holds nothing but messages. */
const isPlainText = (element: Element): boolean =>
  // A red asterisk is no message.
  /\p{L}/u.test(element.textContent) &&
  !element.matches(`label,label :not(ul),legend,legend *,button,a,script,style,option,${controls}`) &&
  !element.querySelector(':not(ul,ol,li,br,p,span,div,small,strong,em,b,i)') &&
  !element.closest('[data-errors-for]');

/** The field that an element stands with: the only one in their common wrapper, or else the last one before it. */
function ownerOf(page: Page, element: Element): PageField | undefined {
  for (let wrapper = element.parentElement; wrapper; wrapper = unshadowed(wrapper).parentElement) {
    const near = [...unshadowed(wrapper).querySelectorAll('[name]')].filter((each) => findField(page, each)?.inputs[0]);
    const before = near.findLast((each) => each.compareDocumentPosition(element) & each.DOCUMENT_POSITION_FOLLOWING);
    const isWrapped = wrapper !== page.element && new Set(near.map((each) => findField(page, each))).size === 1;
    if (near[0] || wrapper === page.element)
      return findField(page, before ?? (isWrapped ? near[0] : undefined) ?? null);
  }
  return undefined;
}

const squash = (text: string): string => text.replace(/\s+/g, '');

/** Whether an element says some of these texts. With `isOnly`, it must say nothing else. */
function says({ textContent }: Element, texts: readonly string[], isOnly?: boolean): boolean {
  const whole = squash(textContent);
  const rest = texts.reduce((text, each) => text.replaceAll(squash(each), ''), whole);
  return rest !== whole && !(isOnly && /\p{L}/u.test(rest));
}

/**
 * Finds what `formElementErrors` wrote. By default that is a bare list, as a list of hints may be too. `errors`, the
 * texts that the server rendered, settles which is which. With `invalid` alone, or neither, the markup has to tell.
 */
export const adoptErrors =
  ({ errors, invalid = errors && Object.keys(errors) }: ExistingPageOptions): Part =>
  (page) => {
    const hiddenLists = new WeakMap<MessageTarget, Element[]>();
    let found: Map<MessageTarget | undefined, Element[]> | undefined;

    function findCandidates(): NonNullable<typeof found> {
      const byField: typeof found = new Map();
      const texts = Object.values(errors ?? {}).flat();
      const likely = invalid ? `ul,.help-block,${errorClass}` : 'ul';
      for (const element of page.dom.querySelectorAll(errors ? '*' : likely)) {
        if (!(element.matches(likely) || says(element, texts, true)) || !isPlainText(element)) continue;
        const field = ownerOf(page, element);
        byField.set(field, [...(byField.get(field) ?? []), element]);
      }
      return byField;
    }

    const namesOf = (target: MessageTarget) => invalid?.filter((name) => fieldFor(page, name) === target);
    const textsOf = (target: MessageTarget) => namesOf(target)?.flatMap((name) => errors?.[name] ?? []) ?? [];

    /** Those of `candidates` that have a field's texts. A view may have added a word, or reworded them under a class. */
    function byTexts(candidates: Element[], texts: string[]): Element[] {
      const marked = candidates.filter((element) => element.matches(errorClass));
      const choices = [
        marked.filter((element) => says(element, texts)),
        candidates.filter((element) => says(element, texts, true)),
        candidates.filter((element) => element.localName === 'ul' && says(element, texts)),
        marked.slice(-1),
      ];
      const chosen = choices.find((elements) => elements[0]) ?? [];
      return chosen.filter((element) => !chosen.some((other) => other !== element && other.contains(element)));
    }

    /** The likeliest of `candidates`, best of all one with a message that the page would show for the field too. */
    function byMarkup(candidates: Element[], field: PageField, usual: Element | undefined): Element | undefined {
      const { issues } = validateQuickly(page.form, field.name, liveData(page, field));
      const texts = Array.isArray(issues) ? messagesOf(issues) : [];
      const lists = candidates.filter((element) => element.localName === 'ul');
      return (
        candidates.find((element) => says(element, texts)) ??
        usual ??
        lists.find((list) => list.matches(errorClass)) ??
        lists.findLast((list) => !list.hasAttributes() || list.className === 'help-block') ??
        candidates.findLast((element) => element.matches(errorClass)) ??
        (invalid ? lists.at(-1) : undefined)
      );
    }

    return {
      onScan() {
        found = undefined;
      },
      onStart() {
        const fields = [...page.fields.values()];
        for (const field of fields) {
          const next = field.inputs[0] ? undefined : field.controls.at(-1)?.nextElementSibling;
          if (!next || !isPlainText(next) || namesOf(field)?.length === 0) continue;
          const isList = next.localName === 'ul' && (!!invalid || !next.hasAttributes());
          hiddenLists.set(field, errors ? byTexts([next], textsOf(field)) : isList ? [next] : []);
        }
        // An error that came back in a closed tab would be met again with every submit, and never seen.
        if (fields.some(({ holder }) => holder && !isVisible(page, holder))) pointOutErrors(page, fields);
      },
      // A hidden input's errors are shown at the top from now on, so its list goes at the first change or submit.
      onPaint(target) {
        for (const list of hiddenLists.get(target) ?? []) list.remove();
      },
      serverErrorsOf(target, usual) {
        if (!target.inputs[0] || namesOf(target)?.length === 0) return undefined;
        found ??= findCandidates();
        const candidates = found.get(target) ?? [];
        if (!candidates[0] && !errors) return undefined;
        const texts = textsOf(target);
        if (texts[0]) return byTexts([...new Set([...candidates, usual ?? []].flat())], texts);
        return [byMarkup(candidates, target as PageField, usual) ?? []].flat();
      },
    };
  };
