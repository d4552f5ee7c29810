import type { Form } from '../forms/form.js';
import type { BindOptions } from './binding.js';
import { type Control, fieldName, listControls, swapAttribute, unshadowed } from './controls.js';
import { type FieldTree, toFieldTree } from './live-data.js';
import type { PageField } from './page-field.js';

type Events = WindowEventMap & { formdata: FormDataEvent };

/** What the parts of one binding share. */
export interface Page {
  readonly element: HTMLFormElement;
  /** `element`, safe from controls that shadow its members. */
  readonly dom: HTMLFormElement;
  /** The document or shadow root, anywhere in which a control may be tied on with `form=`. */
  readonly root: ParentNode;
  readonly form: Form<unknown, unknown>;
  readonly options: BindOptions<unknown>;
  /** The fields by name, in page order. */
  fields: Map<string, PageField>;
  tree: FieldTree;
  readonly fieldOf: WeakMap<EventTarget, PageField>;
  /** The elements marked `data-errors-for`, by name. */
  readonly slots: Map<string, Element>;
  /** Counts changes, so that a verdict which took a while can be known for stale. */
  edits: number;
  /** While `onSubmit` is at work: the fields edited since it was called, each with the snapshot that was sent. */
  edited?: Map<PageField, unknown[] | undefined> | undefined;
  /** 0 when the mouse button is up, 1 during a click, and 2 during the second half of a double click. */
  clicks: number;
  /** What `destroy` runs. */
  readonly cleanups: (() => void)[];
  /** Listens on `root` and ahead of the page's own listeners, unless told otherwise. */
  listen<Type extends keyof Events>(
    types: Type[],
    listener: (event: Events[Type]) => void,
    on?: EventTarget,
    isAhead?: boolean,
  ): void;
  report(error: unknown): void;
}

/** The shared state for a binding, before the first look at the page. */
export function createPage(element: HTMLFormElement, form: Page['form'], options: Page['options']): Page {
  const dom = unshadowed(element);
  const root = dom.isConnected ? (dom.getRootNode() as ParentNode) : dom;
  const cleanups: (() => void)[] = [];
  return {
    element,
    dom,
    root,
    form,
    options,
    fields: new Map(),
    tree: new Map(),
    fieldOf: new WeakMap(),
    slots: new Map(),
    edits: 0,
    clicks: 0,
    cleanups,
    listen(types, listener, on = root, isAhead = true) {
      for (const type of types) {
        on.addEventListener(type, listener as EventListener, isAhead);
        cleanups.push(() => on.removeEventListener(type, listener as EventListener, isAhead));
      }
    },
    report: options.onError ?? console.error,
  };
}

/** False once the binding has been destroyed. */
export const isBound = ({ cleanups }: Page): boolean => cleanups.length > 0;

/** The field that a control belongs to, unless it has left the form. */
export function findField({ fieldOf, fields }: Page, control: EventTarget | null): PageField | undefined {
  const field = fieldOf.get(control as EventTarget);
  return field && fields.get(field.name) === field ? field : undefined;
}

/** Remembers what a field held when it was sent, before an edit is taken in. */
export function noteEdit({ edited }: Page, field: PageField): void {
  if (!edited?.has(field)) edited?.set(field, field.snapshot);
}

/** Groups the form's controls into fields anew. A field keeps its state when its row is renumbered. */
export function scanFields(page: Page): void {
  const { form, fieldOf } = page;
  const groups = new Map<string, Control[]>();
  const rowCounts = new Map<string, number>();
  for (const control of listControls(page.dom)) {
    let name = fieldName(control.name);
    // Each `colors[]` of a collection is a row, which PHP numbers in turn.
    if (name !== control.name && form.field(name)?.row) {
      const index = rowCounts.get(name) ?? 0;
      rowCounts.set(name, index + 1);
      name += `[${index}]`;
    }
    groups.set(name, [...(groups.get(name) ?? []), control]);
  }

  const unclaimed = new Set(page.fields.values());
  page.fields = new Map();
  for (const [name, controls] of groups) {
    const known = controls.map((control) => fieldOf.get(control)).find((field) => field && unclaimed.delete(field));
    const inputs = controls.filter(({ type }) => type !== 'hidden');
    const field = Object.assign(known ?? { issues: [] }, { name, controls, inputs, model: form.field(name) });
    page.fields.set(name, field);
    for (const control of controls) fieldOf.set(control, field);
  }
  page.tree = toFieldTree(page.fields.values());
}

/** Finds the places that the markup keeps for messages: in the form, or in no form, as beside a `form=` control. */
export function scanSlots({ root, element, slots, cleanups }: Page): void {
  slots.clear();
  for (const slot of root.querySelectorAll('[data-errors-for]:not([id^=xnode-alert])')) {
    const name = fieldName(slot.getAttribute('data-errors-for') as string);
    const owner = slot.closest('form');
    if (owner ? owner !== element : slots.has(name)) continue;
    slots.set(name, slot);
    if (!slot.matches('[aria-live],[role]')) cleanups.push(swapAttribute(slot, 'aria-live', 'polite'));
  }
}
