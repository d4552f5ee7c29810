import type { Form, FormResult } from '../../forms/engine/form.js';
import { validateNowOrLater } from '../../forms/engine/validate.js';
import type { BindOptions, ShownIssue } from '../binding.js';
import { unshadowed } from './controls.js';
import type { Hooks } from './hooks.js';
import type { FieldSnapshot, MessageTarget, PageField } from './page-field.js';

/** Fields, nested by their names. */
export type FieldTree = Map<string, FieldTree | PageField>;

/** Something that not every form needs. It is called once for each binding, before the first look at the page. */
export type Part = (page: Page) => Partial<Hooks>;

/** The state of one binding, which the core and its parts share. */
export interface Page {
  readonly element: HTMLFormElement;
  /** `element`, safe from controls that shadow its members. */
  readonly dom: HTMLFormElement;
  /** The document or shadow root, anywhere in which a control may be tied on with `form=`. */
  readonly root: ParentNode;
  readonly form: Form<unknown, unknown>;
  readonly options: BindOptions<unknown>;
  /** What each part returned. */
  parts: Partial<Hooks>[];
  /** Validates the whole form but for the names in `except`. A part may replace it with a function that calls it. */
  validate: (data: Record<string, unknown>, except: string[]) => FormResult | Promise<FormResult>;
  report(error: unknown): void;
  /** What `destroy` runs. */
  readonly cleanups: (() => void)[];

  /** The fields by name, in page order. */
  fields: Map<string, PageField>;
  tree?: FieldTree;
  readonly fieldOf: WeakMap<EventTarget, PageField>;
  /** For each name, the names of the fields whose rules have read it. */
  readonly readers: Map<string, Set<string>>;
  /** Counts changes, so that a result which took a while can be known for stale. */
  edits: number;
  observer?: MutationObserver;
  /** A reset that has not been taken in yet. */
  reset?: Event | undefined;
  /** Whether `setValues` is at work, whose events are not a person's. */
  isWriting?: boolean;
  /** Whether the form's entries are being collected only to learn a custom element's value. */
  isPeeking?: boolean;
  /** The latest `formdata` event. While it lasts, the form's entries can't be collected again. */
  collecting?: FormDataEvent;

  /** The elements marked `data-errors-for`, by name. */
  readonly slots: Map<string, Element>;
  /** Where the messages go that belong to no control: those of a fieldset, a collection or the form. */
  readonly notices: Map<string, MessageTarget>;
  /** The issues for those, by name. */
  noticed?: Map<unknown, ShownIssue[]> | undefined;
  /** The invalid fields that can't be seen, whose messages are repeated at the top of the form. */
  unseen: PageField[];
  /** The fields whose messages wait for the mouse button to be released. */
  readonly unpainted: Set<PageField>;
  /** 0 when the mouse button is up, 1 during a click, and 2 during the second half of a double click. */
  clicks: number;

  /** Ends the wait for the rules or for `onSubmit`, while there is one. */
  endWait?: (() => void) | undefined;
  /** While `onSubmit` is at work: the fields edited since it was called, each with what was sent. */
  edited?: Map<PageField, FieldSnapshot | undefined> | undefined;
  /** While a submit is repeated: the result that it was waiting for, and the count of edits that this holds for. */
  replay?: { result: FormResult; edits: number } | undefined;
  /** The last submit that went through, and the count of edits then. */
  sent?: { event: SubmitEvent; edits: number } | undefined;
}

/** The state for a binding, before the first look at the page. */
export function createPage(element: HTMLFormElement, form: Page['form'], options: Page['options']): Page {
  const dom = unshadowed(element);
  return {
    element,
    dom,
    root: dom.isConnected ? (dom.getRootNode() as ParentNode) : dom,
    form,
    options,
    parts: [],
    validate: (data, except) => validateNowOrLater(form, data, { except }),
    report: options.onError ?? console.error,
    cleanups: [],
    fields: new Map(),
    fieldOf: new WeakMap(),
    readers: new Map(),
    edits: 0,
    slots: new Map(),
    notices: new Map(),
    unseen: [],
    unpainted: new Set(),
    clicks: 0,
  };
}

/** Calls a hook in one part after another, until one has an answer. */
export function askParts<Name extends keyof Hooks>(
  { parts }: Page,
  name: Name,
  ...args: Parameters<Hooks[Name]>
): ReturnType<Hooks[Name]> | undefined {
  for (const part of parts) {
    const answer = (part[name] as ((...args: unknown[]) => ReturnType<Hooks[Name]>) | undefined)?.(...args);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

type Events = WindowEventMap & { formdata: FormDataEvent; 'xnode:reveal': Event };

/** Listens until the binding is destroyed: on `root` and ahead of the page's own listeners, unless told otherwise. */
export function listen<Type extends keyof Events>(
  { root, cleanups }: Page,
  types: Type[],
  listener: (event: Events[Type]) => void,
  { on = root, capture = true }: { on?: EventTarget | undefined; capture?: boolean } = {},
): void {
  for (const type of types) {
    on.addEventListener(type, listener as EventListener, capture);
    cleanups.push(() => on.removeEventListener(type, listener as EventListener, capture));
  }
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
