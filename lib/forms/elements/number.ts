import { isEmpty } from '../../php/types.js';
import type { ElementType } from '../spec/element-type.js';
import { blankForNaN } from './blank-for-nan.js';
import type { Limits } from './limits.js';
import { numberBounds, numberStep, wholeNumberText } from './number-rules.js';
import { shapeRule } from './shape-rule.js';
import { trimmedInput } from './trimmed-input.js';

/** A decimal number, within `min` and `max` and on a `step`. */
export const number: ElementType = {
  kind: 'number',
  fromFramework: blankForNaN,
  input({ element }) {
    const limits: Limits = element.attributes;
    return trimmedInput([
      shapeRule(/^(?!-$)-?\d*(?:\.\d+)?$/, wholeNumberText(limits) ?? 'Enter a number, such as 12 or 3.5.'),
      ...numberBounds(limits.min, limits.max, !isEmpty(limits.inclusive ?? true)),
      numberStep(limits),
    ]);
  },
};
