import type { Field } from '../../forms/engine/field.js';
import type { ShownIssue } from '../binding.js';
import type { Control } from './controls.js';

/** Something that messages are shown for: a field, a group of fields, or the form itself, whose name is `''`. */
export interface MessageTarget {
  name: string;
  /** The controls that a person fills in: all but the hidden inputs. */
  inputs: Control[];
  /** The element that holds its messages, while it has some in the page. */
  holder?: HTMLElement | undefined;
  /** The text of those messages, so that the same ones aren't announced twice. */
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
  issues: readonly ShownIssue[];
  /** Whether `issues` are a server's, and so stay until the field changes. */
  external?: boolean;
  /** Whether `issues` are shown. */
  shown?: boolean;
  /** Whether the field has shown an error, after which the result of every keystroke is shown. */
  eager?: boolean;
  /** The one asynchronous answer that is still wanted. */
  awaited?: Promise<unknown> | undefined;
  /** The debounce that is running. */
  timer?: ReturnType<typeof setTimeout> | undefined;
  /** What was last given to `setCustomValidity`. */
  validity?: string;
  browserMessage?: string;
}

/** What a field held at one moment. */
export interface FieldSnapshot {
  readonly name: string;
  /** Its controls, values and flags, only ever compared item by item with another moment's. */
  readonly state: readonly unknown[];
}
