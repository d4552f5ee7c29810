import type { ElementType } from '../spec/element-type.js';
import { blankForNaN } from './blank-for-nan.js';
import { isEnglishFloat } from './is-english-float.js';
import type { Limits } from './limits.js';
import { numberBounds, numberStep } from './number-rules.js';
import { trimmedInput } from './trimmed-input.js';

/** A slider, from 0 to 100 unless its attributes say otherwise. */
export const range: ElementType = {
  kind: 'range',
  fromFramework: blankForNaN,
  input({ element }) {
    const limits: Limits = element.attributes;
    const bounds = numberBounds(limits.min ?? 0, limits.max ?? 100, true);
    return trimmedInput([{ make: isEnglishFloat }, ...bounds, numberStep(limits)]);
  },
};
