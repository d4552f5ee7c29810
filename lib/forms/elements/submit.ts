import type { ElementType } from '../spec/element-type.js';

/** A submit button. Its value comes only when it is the one pressed. */
export const submit: ElementType = { kind: 'submit' };
