// Grouping controls into fields, and keeping up as they come, go and are reset.
import { type Control, controlName, fieldName, isFieldControl, swapAttribute, unshadowed } from './controls.js';
import { adoptMessages, eraseMessages, showNotices, showTop } from './messages.js';
import {
  askParts,
  controlsOf,
  findField,
  isBound,
  listen,
  noteEdit,
  type Page,
  type PageField,
  rootOf,
} from './page.js';
import { abandon, hasChanged, isRefused, settle, setValidity, validateField, validateReaders } from './validate.js';
import { serverNameOf, toFieldTree } from './values.js';

/** The value of the `novalidate` that a binding sets, by which even a copy of the form tells it from the page's own. */
const ownNovalidate = 'xnode';

/** Whether the page itself has turned the browser's validation off. */
export const hasNovalidate = ({ dom }: Page): boolean =>
  (dom.getAttribute('novalidate') ?? ownNovalidate) !== ownNovalidate;

/** Groups the form's controls into fields anew. A field keeps its state when its row is renumbered. */
function scanFields(page: Page): void {
  const { form, fieldOf } = page;
  const groups = new Map<string, Control[]>();
  askParts(page, 'onScan');
  for (const control of controlsOf(page).filter(isFieldControl)) {
    const sent = serverNameOf(page, controlName(control));
    const name = askParts(page, 'fieldNameOf', sent) ?? fieldName(sent);
    if (!groups.get(name)?.push(control)) groups.set(name, [control]);
  }

  const unclaimed = new Set(page.fields.values());
  page.fields = new Map();
  for (const [name, controls] of groups) {
    const known = controls.map((control) => fieldOf.get(control)).find((field) => field && unclaimed.delete(field));
    const inputs = controls.filter(
      (control) => control.type !== 'hidden' || (!controls[1] && askParts(page, 'widgetOf', control)),
    );
    const field = Object.assign(known ?? { issues: [] }, { name, controls, inputs, model: form.field(name) });
    page.fields.set(name, field);
    for (const control of controls) fieldOf.set(control, field);
  }
  page.tree = toFieldTree(page.fields.values());
}

/** Finds the places that the markup keeps for messages: in the form, or in no form, as beside a `form=` control. */
function scanSlots(page: Page): void {
  const { element, slots, cleanups } = page;
  slots.clear();
  for (const slot of unshadowed(rootOf(page)).querySelectorAll('[data-errors-for]:not([id^=xnode-alert])')) {
    const name = fieldName(slot.getAttribute('data-errors-for') as string);
    const owner = slot.closest('form');
    if (owner ? owner !== element : slots.has(name)) continue;
    slots.set(name, slot);
    if (!slot.matches('[aria-live],[role]')) cleanups.push(swapAttribute(slot, 'aria-live', 'polite'));
  }
}

/** Takes the marks of a field out of the page. */
function release(page: Page, field: PageField): void {
  abandon(field);
  page.press?.held.delete(field);
  setValidity(field, '');
  eraseMessages(field);
  field.holder = undefined;
  askParts(page, 'onRelease', field);
}

/** Validates those of `fields` that are new or that a script has changed, and the fields that depend on them. */
function review(page: Page, fields: Iterable<PageField>, changed: string[] = []): void {
  for (const field of fields) {
    if (field.composing) continue;
    const { name, snapshot, browserMessage } = field;
    if (!snapshot) askParts(page, 'onFresh', field);
    // A renumbered row is no longer the one that the server knows by its name.
    else if (snapshot[0] !== name) noteEdit(page, field);
    const isNew = field.shown === undefined;
    const messages = isNew && field.inputs[0] ? adoptMessages(page, field) : [];
    if (hasChanged(page, field)) {
      changed.push(name);
      field.shown = field.eager || !!messages[0];
      const adopted = messages.map((message) => ({ name, message }));
      if (adopted[0]) settle(page, field, adopted, true);
      else validateField(page, field, true);
    } else if (
      !field.external &&
      (field.issues[0] ? browserMessage : field.inputs.some((input) => isRefused(page, input)))
    ) {
      // An attribute such as `required` may have come or gone.
      validateField(page, field, true);
    }
  }
  validateReaders(page, changed);
}

function scan(page: Page): void {
  const { dom, fields: before } = page;
  if (!dom.hasAttribute('novalidate')) dom.setAttribute('novalidate', ownNovalidate);
  scanFields(page);
  const { fields } = page;
  const released = [...before.values()].filter((field) => fields.get(field.name) !== field);
  for (const field of released) release(page, field);
  scanSlots(page);
  const gone = [...before.keys()].filter((name) => !fields.has(name));
  review(page, fields.values(), gone);
  if (released.some(({ unseen }) => unseen)) showTop(page);
}

/** The attributes whose changes can bear on a field's issues. */
const watchedAttributes = [
  'name',
  'form',
  'type',
  'value',
  'disabled',
  'readonly',
  'novalidate',
  'required',
  'pattern',
  'min',
  'max',
  'step',
  'minlength',
  'maxlength',
];
const watchedElements = 'input,select,textarea,option,[name]';

function holdsControls(node: Node): boolean {
  const element = unshadowed(node as Element);
  return element.matches?.(watchedElements) || !!element.querySelector?.(watchedElements);
}

/**
 * What a change to the page bears on: one field, the whole form (true), or nothing. React rewrites a control's name and
 * type on every keystroke, and a message of ours is a change too. Neither may cost a look at every field.
 */
function reachOf(page: Page, { attributeName, target, addedNodes, removedNodes }: MutationRecord): PageField | boolean {
  if (!attributeName) return [...addedNodes, ...removedNodes].some(holdsControls);
  if (attributeName === 'novalidate') return page.dom.getAttribute(attributeName) !== ownNovalidate;
  if (!unshadowed(target as Element).matches('input,select,textarea')) return holdsControls(target);
  const { form, name, type } = target as Control;
  const field = findField(page, target);
  if (form !== page.element || !name) return !!field;
  const isInPlace = field?.name === fieldName(name) && field.inputs.includes(target as Control) !== (type === 'hidden');
  return isInPlace ? field : true;
}

/** Keeps every field of a form validated as controls come, go and are reset. */
export function trackFields(page: Page): void {
  const observer = new MutationObserver((records) => catchUp(false, records));
  let reset: Event | undefined;
  let resetTimer: ReturnType<typeof setTimeout> | undefined;

  function catchUp(mustScan?: boolean, records = observer.takeRecords()): void {
    if (!isBound(page)) return;
    // A reset event comes before the values are put back, and may still be cancelled.
    const wasReset = reset && !reset.eventPhase && !reset.defaultPrevented;
    if (wasReset) {
      reset = undefined;
      showNotices(page);
      for (const field of page.fields.values()) {
        field.shown = field.eager = field.composing = false;
        field.snapshot = undefined;
      }
    }
    const reach = new Set(records.map((record) => reachOf(page, record)));
    reach.delete(false);
    if (wasReset || mustScan || reach.has(true)) scan(page);
    else review(page, reach as Set<PageField>);
  }

  page.catchUp = catchUp;
  observer.observe(rootOf(page), { subtree: true, childList: true, attributeFilter: watchedAttributes });
  listen(page, ['reset'], (event) => {
    if (event.target !== page.element) return;
    reset = event;
    // The microtask serves a script's reset. After a click it comes too early, and the timer serves.
    queueMicrotask(catchUp);
    clearTimeout(resetTimer);
    resetTimer = setTimeout(catchUp);
  });
  page.cleanups.push(() => {
    observer.disconnect();
    if (!hasNovalidate(page)) page.dom.removeAttribute('novalidate');
    clearTimeout(resetTimer);
    for (const field of page.fields.values()) release(page, field);
    page.fields.clear();
    page.notices.forEach(eraseMessages);
  });
}
