import type { ElementType } from '../spec/element-type.js';
import { dateFromFramework } from './date-from-framework.js';
import { dateLimits } from './date-rules.js';
import { shapeRule } from './shape-rule.js';
import { trimmedInput } from './trimmed-input.js';

/** A month of a year. Its steps are months. */
export const month: ElementType = {
  kind: 'month',
  fromFramework: dateFromFramework,
  input: (source) =>
    trimmedInput([
      shapeRule(/^\d{4}-(?:0[1-9]|1[0-2])$/, 'Enter a month, such as 2025-07.'),
      ...dateLimits(source, { unit: 'P#M', format: 'Y-m' }, 'Y-m'),
    ]),
};
