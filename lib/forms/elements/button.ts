import type { ElementType } from '../spec/element-type.js';

/** A button. Its value comes only when it submits the form. */
export const button: ElementType = { kind: 'button' };
