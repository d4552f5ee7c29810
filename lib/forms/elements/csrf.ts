import type { ElementType } from '../spec/element-type.js';
import { trimmedInput } from './trimmed-input.js';

/** A token that must come. Only the server can tell whether it is the right one. */
export const csrf: ElementType = { kind: 'csrf', serverRule: 'Csrf', input: () => trimmedInput([]) };
