import type { Binding, ShownIssue } from '../binding.js';
import type { Control } from './controls.js';
import type { MessageTarget, PageField } from './page-field.js';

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

  /** The field that a control belongs to, if that is not the one with the control's name. */
  fieldNameOf(control: Control): string | undefined;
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
  /** True if the browser's objection to a control doesn't count. */
  excuses(control: Control): true | undefined;
  /** True if a submit by this button skips the rules. */
  skipsRules(button: HTMLButtonElement): true | undefined;
  /** True if the part will pass this event to `guardSubmit` itself. */
  defersSubmit(event: SubmitEvent): true | undefined;

  /** The element that a library shows in place of a control. */
  widgetOf(control: Control): HTMLElement | undefined;
  /** The element after which a control's messages go. */
  anchorOf(control: Control): Element | undefined;
  /** The element in which a server rendered a field's errors. */
  serverErrorsOf(target: MessageTarget): Element | undefined;
  /** True if the part has listed the errors at the top of the form, in place of the core's list. */
  showSummary(): true;
  /** The element that takes the focus ahead of the first invalid control. */
  focusTarget(): HTMLElement | undefined;
}
