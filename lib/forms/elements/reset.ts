import type { ElementType } from '../spec/element-type.js';

/** A reset button, which sends nothing. */
export const reset: ElementType = { kind: 'reset' };
