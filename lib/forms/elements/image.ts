import type { ElementType } from '../spec/element-type.js';

/** A submit button that is a picture. */
export const image: ElementType = { kind: 'image' };
