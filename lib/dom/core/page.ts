// The state of one binding, and the hooks through which the core turns to its parts.
import type { Field } from '../../forms/engine/field.js';
import type { Form, FormResult } from '../../forms/engine/form.js';
import type { Binding, BindOptions, ShownIssue } from '../binding.js';
import { type Control, fieldName, nameChain, unshadowed } from './controls.js';

/** Something that messages are shown for: a field, a group of fields, or the form itself, whose name is `''`. */
export interface MessageTarget {
  name: string;
  /** The controls that a person fills in. A hidden input is one only if a widget stands in for it. */
  inputs: Control[];
  issues: readonly ShownIssue[];
  /** Those of `inputs` that the messages are about, if not all: the wrong items of a list. */
  culprits?: Control[] | undefined;
  /** The element that holds its messages, while it has some in the page. */
  holder?: HTMLElement | undefined;
  /** What that element shows, so that the same messages aren't announced twice. */
  displayed?: string;
  /** Takes those messages out of the page. */
  hide?: (() => void) | undefined;
  /** Takes only the binding's attributes off messages that came with the markup, and so are the page's to keep. */
  disown?: (() => void) | undefined;
}

/** The controls that share a name, and what is known about them. */
export interface PageField extends MessageTarget {
  /** `inputs`, and the hidden ones. */
  controls: Control[];
  /** What the form's spec says of the field, if anything. */
  model?: Field | undefined;
  /** What the field held when it was last validated. Taken away to have it validated anew. */
  snapshot?: FieldSnapshot | undefined;
  /** Whether an IME is at work in the field, whose text is then not validated. */
  composing?: boolean;
  /** Whether `issues` are a server's, and so stay until the field changes. */
  external?: boolean;
  /** Whether `issues` are shown. */
  shown?: boolean;
  /** Whether the field has shown an error, after which the result of every keystroke is shown. */
  eager?: boolean;
  /** Whether the field can't be seen, so that its messages are repeated at the top of the form. */
  unseen?: boolean;
  /** The one asynchronous answer that is still wanted. */
  awaited?: Promise<unknown> | undefined;
  /** The debounce that is running. */
  timer?: ReturnType<typeof setTimeout> | undefined;
  /** What was last given to `setCustomValidity`. It is empty while `issues` are the browser's. */
  validity?: string;
  browserMessage?: string;
}

/** What a field held at one moment: its name, then its controls, values and flags. Only ever compared item by item. */
export type FieldSnapshot = readonly [name: string, ...state: unknown[]];

/** Fields, nested by their names. */
export type FieldTree = Map<string, FieldTree | PageField>;

/** The button of a submit, if it has one. */
export type Button = HTMLButtonElement | null;

/** A result, or the promise of one if a rule is asynchronous. */
export type Answer = FormResult | Promise<FormResult>;

/** What one submit leaves for the next. */
interface Submits {
  /** Ends the wait for the rules or for `onSubmit`, while there is one. */
  endWait?: (() => void) | undefined;
  /** While `onSubmit` is at work: the fields edited since it was called, each with what was sent. */
  edited?: Map<PageField, FieldSnapshot | undefined> | undefined;
  /** While a submit is repeated: the result that it was waiting for, and the count of edits that this holds for. */
  replay?: { result: FormResult; edits: number } | undefined;
  /** The last submit that went through, and the count of edits then. */
  sent?: { event: SubmitEvent; edits: number } | undefined;
}

/** The state of one binding, which the core and its parts share. */
export interface Page {
  readonly element: HTMLFormElement;
  /** `element`, safe from controls that shadow its members. */
  readonly dom: HTMLFormElement;
  readonly form: Form<unknown, unknown>;
  readonly options: BindOptions<unknown>;
  /** What the parts returned. */
  readonly parts: Partial<Hooks>[];
  /** What `destroy` runs. */
  readonly cleanups: (() => void)[];

  /** The fields by name, in page order. */
  fields: Map<string, PageField>;
  tree: FieldTree;
  readonly fieldOf: WeakMap<EventTarget, PageField>;
  /** For each name, the names of the fields whose rules have read it. */
  readonly readers: Map<string, Set<string>>;
  /** Counts changes, so that a result which took a while can be known for stale. */
  edits: number;
  /** Takes in the changes to the markup that have been noted. `mustScan` also finds those that leave no record. */
  catchUp(mustScan?: boolean): void;
  /** What the binding itself is doing, whose events are not a person's. */
  acting?: 'write' | 'peek' | undefined;
  /** The latest `formdata` event. While it lasts, the form's entries can't be collected again. */
  collecting?: FormDataEvent;

  /** The elements marked `data-errors-for`, by name. */
  readonly slots: Map<string, Element>;
  /** Where the messages go that belong to no control: those of a fieldset, a collection or the form. */
  readonly notices: Map<string, MessageTarget>;
  /** While the mouse button is down: which click of a series this is, and the fields whose messages wait for its end. */
  press?: { clicks: number; readonly held: Set<PageField> } | undefined;
  readonly submits: Submits;
}

/**
 * Every point at which the core turns to its parts. A part has any of them. They are asked in order, and the first
 * answer that is not `undefined` counts, so a hook that returns nothing is called in every part.
 */
export interface Hooks extends Pick<Binding, 'addRow' | 'removeRow'> {
  /** The controls are about to be grouped into fields. */
  onScan(): void;
  /** The first look at the page is over. */
  onStart(): void;
  /** A field is new or was reset, and is about to be validated. */
  onFresh(field: PageField): void;
  /** A field has left the form. */
  onRelease(field: PageField): void;
  /** A person has left a field. */
  onLeave(field: PageField): void;
  /** The messages of a field or group have been brought up to date, whether or not they changed. */
  onPaint(target: MessageTarget): void;
  /** The browser has collected what the form sends, and it can still be changed. */
  onFormData(formData: FormData): void;
  /** The issues of a submit or a step are about to be shown, with what the browser says of `controls`. */
  onResult(issues: readonly ShownIssue[], controls: Control[]): void;
  /** A submit has gone through. */
  onSent(): void;

  /** The name under which the server files what a control of this name sends. */
  serverNameOf(name: string): string | undefined;
  /** The field that a control belongs to, if that is not the one with the control's name. */
  fieldNameOf(name: string): string | undefined;
  /** The page's name for a name that a caller gave. */
  pageNameOf(name: string): string | undefined;
  /** What the server is sent for the text in a control of this name. */
  toServer(text: string, name: string): string | undefined;
  /** What a field's control is given for a text in the server's format. */
  toBrowser(text: string, field: PageField): string | undefined;
  /** The value of a field whose controls send none. */
  impliedValue(field: PageField): string | undefined;
  /** A value as a list with one item for each of the field's controls. */
  splitValue(value: unknown, field: PageField): unknown[] | undefined;
  /** Gives a collection this many rows, and returns their keys. */
  setRowCount(name: string, count: number): string[] | undefined;

  /** Runs a field's rules, and returns the issues that are known at once. With `later`, slow rules may wait. */
  runRules(field: PageField, data: object, later: boolean | undefined): readonly ShownIssue[] | undefined;
  /** Validates the whole form but for the names in `except`, by calling `next`. Every part that has this is called. */
  validateForm(next: () => Answer, except: string[]): Answer;
  /** True if the browser's objection to a control doesn't count. */
  excuses(control: Control): true | undefined;
  /** Why the server would not get all that a field holds. This counts as the browser's objection. */
  fieldExcess(field: PageField): ShownIssue | undefined;
  /** Why the server would not get all that a submit sends. This stops even a button that skips the rules. */
  formExcess(button: Button, validated: boolean): ShownIssue | undefined;
  /** True if a submit by this button skips the rules. */
  skipsRules(button: HTMLButtonElement): true | undefined;
  /** True if a control stops a submit by this button, though the button skips the rules. */
  holdsBack(control: Control, button: HTMLButtonElement): true | undefined;
  /** True if the part will pass this event to `guardSubmit` itself. */
  defersSubmit(event: SubmitEvent): true | undefined;
  /** The page's handlers are about to have a submit, though `doubted` are invalid. */
  beforeHandlers(doubted: PageField[]): void;
  /** A request that one of those handlers started has been stopped. */
  onStopped(): void;
  /** True if an editor may hold text that it hasn't yet copied into this field. */
  isUnread(field: PageField | undefined): true | undefined;

  /** An issue in other words, if its own are not fit for visitors. */
  reword(issue: ShownIssue, control: Control | undefined): ShownIssue | undefined;
  /** The advice to show in place of a field's issues. With `data`, the advice on that data, if it is known at once. */
  adviceOn(field: PageField, data?: object): readonly ShownIssue[] | undefined;
  /** Sets a list's `culprits`, and returns messages that name the wrong items if no control can show them. */
  pointToItems(field: PageField, issues: readonly ShownIssue[]): string[] | undefined;
  /** The element that a library shows in place of a control. */
  widgetOf(control: Control): HTMLElement | undefined;
  /** The elements of that widget that may take the focus, best first. */
  focusTargetsIn(control: Control | undefined): HTMLElement[] | undefined;
  /** The element after which a control's messages go. */
  anchorOf(control: Control): Element | undefined;
  /** The elements in which a server rendered a field's errors. `usual` is the list where `formRow` would have them. */
  serverErrorsOf(target: MessageTarget, usual: Element | undefined): Element[] | undefined;
  /** True if the part has listed the errors at the top of the form, in place of the core's list. */
  showSummary(): true;
  /** The element that takes the focus ahead of the first invalid control. */
  focusTarget(): HTMLElement | undefined;
}

/** Something that not every form needs. It is called once for each binding. */
export type Part = (page: Page) => Partial<Hooks> | Partial<Hooks>[];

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

/** The form's document, safe from names that shadow its members. */
export const documentOf = ({ dom }: Page): Document => unshadowed(dom.ownerDocument);

/** The document or shadow root, anywhere in which a control may be tied on with `form=`. Failing those, the form. */
export const rootOf = ({ dom, element }: Page): ParentNode =>
  dom.isConnected ? (dom.getRootNode() as ParentNode) : element;

/** The form's controls, buttons and fieldsets. */
export const controlsOf = ({ dom }: Page): Control[] => [...dom.elements] as Control[];

type Events = WindowEventMap & { formdata: FormDataEvent; 'xnode:reveal': Event; 'htmx:configRequest': CustomEvent };

/** Listens until the binding is destroyed: on the root and ahead of the page's own listeners, unless told otherwise. */
export function listen<Type extends keyof Events>(
  page: Page,
  types: Type[],
  listener: (event: Events[Type]) => void,
  { on, capture = true }: { on?: EventTarget | null; capture?: boolean } = {},
): void {
  const target = on ?? unshadowed(rootOf(page));
  for (const type of types) {
    target.addEventListener(type, listener as EventListener, capture);
    page.cleanups.push(() => target.removeEventListener(type, listener as EventListener, capture));
  }
}

/** False once the binding has been destroyed. */
export const isBound = ({ cleanups }: Page): boolean => cleanups.length > 0;

/** Looks at the whole form again. */
export const refresh = (page: Page): void => page.catchUp(true);

/** Hands on what a rule or a callback threw. */
export const report = ({ options }: Page, error: unknown): void => (options.onError ?? console.error)(error);

/** The field that a control belongs to, unless it has left the form. */
export function findField({ fieldOf, fields }: Page, control: EventTarget | null): PageField | undefined {
  const field = fieldOf.get(control as EventTarget);
  return field && fields.get(field.name) === field ? field : undefined;
}

/** Whether a field's controls are still among the form's, as after a wait they may not be. */
export const isInForm = (page: Page, { controls }: PageField): boolean => !!findField(page, controls[0] ?? null);

/** The name under which the page knows what an issue or a caller names. */
export const toPageName = (page: Page, name: string): string =>
  askParts(page, 'pageNameOf', fieldName(name)) ?? fieldName(name);

/** The field that such a name leads to. One item of a list, such as `tags[1]`, belongs to the list's controls. */
export const fieldFor = (page: Page, name = ''): PageField | undefined =>
  nameChain(toPageName(page, name))
    .map((each) => page.fields.get(each))
    .findLast(Boolean);

/** Remembers what a field held when it was sent, before an edit is taken in. */
export function noteEdit({ submits: { edited } }: Page, field: PageField): void {
  if (!edited?.has(field)) edited?.set(field, field.snapshot);
}
