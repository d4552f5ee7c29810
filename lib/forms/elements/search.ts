import type { ElementType } from '../spec/element-type.js';

/** A search box. It is optional, and has no rules of its own. */
export const search: ElementType = { kind: 'search' };
