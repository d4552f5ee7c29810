import type { ElementType } from '../spec/element-type.js';
import { trimmedInput } from './trimmed-input.js';

/** An answer that must come, often as `{ id, input }`. Only the server can tell whether it is the right one. */
export const captcha: ElementType = {
  kind: 'captcha',
  serverRule: 'Captcha',
  holds: () => 'any',
  input: () => trimmedInput([]),
};
