import { stringToLower } from '../../filters/text/letter-case.js';
import type { ElementType } from '../spec/element-type.js';
import { shapeRule } from './shape-rule.js';
import { trimmedInput } from './trimmed-input.js';

/** A colour as `#rrggbb`, put into lower case. */
export const color: ElementType = {
  kind: 'color',
  input: () =>
    trimmedInput([shapeRule(/^#[\da-f]{6}$/i, 'Enter a colour, such as #1a2b3c.')], [{ make: stringToLower }]),
};
