import type { ElementType } from '../spec/element-type.js';

/** A password. It is optional, and is not trimmed. */
export const password: ElementType = { kind: 'password' };
