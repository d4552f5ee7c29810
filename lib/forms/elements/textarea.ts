import type { ElementType } from '../spec/element-type.js';

/** Several lines of text. It is optional, and has no rules of its own. */
export const textarea: ElementType = { kind: 'textarea' };
