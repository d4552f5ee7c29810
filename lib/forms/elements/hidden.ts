import type { ElementType } from '../spec/element-type.js';

/** A value that the page carries. It is optional, and has no rules of its own. */
export const hidden: ElementType = { kind: 'hidden' };
