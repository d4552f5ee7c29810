import type { ElementType } from '../spec/element-type.js';

/** A line of text. It is optional, and has no rules of its own. */
export const text: ElementType = { kind: 'text' };
