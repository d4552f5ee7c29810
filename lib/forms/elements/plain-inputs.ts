import type { ElementType } from '../spec/element-type.js';
import { trimmedInput } from './implied-input.js';

/** A line of text. It is optional, and has no rules of its own. */
export const text: ElementType = { kind: 'text' };

/** Several lines of text. It is optional, and has no rules of its own. */
export const textarea: ElementType = { kind: 'textarea' };

/** A password. It is optional, and is not trimmed. */
export const password: ElementType = { kind: 'password' };

/** A value that the page carries. It is optional, and has no rules of its own. */
export const hidden: ElementType = { kind: 'hidden' };

/** A search box. It is optional, and has no rules of its own. */
export const search: ElementType = { kind: 'search' };

/** A submit button. Its value comes only when it is the one pressed. */
export const submit: ElementType = { kind: 'submit' };

/** A reset button, which sends nothing. */
export const reset: ElementType = { kind: 'reset' };

/** A button. Its value comes only when it submits the form. */
export const button: ElementType = { kind: 'button' };

/** A submit button that is a picture. */
export const image: ElementType = { kind: 'image' };

/** A token that must come. Only the server can tell whether it is the right one. */
export const csrf: ElementType = { kind: 'csrf', serverRule: 'Csrf', input: () => trimmedInput([]) };

/** An answer that must come, often as `{ id, input }`. Only the server can tell whether it is the right one. */
export const captcha: ElementType = {
  kind: 'captcha',
  serverRule: 'Captcha',
  holds: () => 'any',
  input: () => trimmedInput([]),
};
