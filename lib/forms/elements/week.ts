import type { ElementType } from '../spec/element-type.js';
import { dateFromFramework } from './date-from-framework.js';
import { dateLimits } from './date-rules.js';
import { shapeRule } from './shape-rule.js';
import { trimmedInput } from './trimmed-input.js';

/** An ISO week. Its steps are weeks. */
export const week: ElementType = {
  kind: 'week',
  fromFramework: dateFromFramework,
  input: (source) =>
    trimmedInput([
      shapeRule(/^\d{4}-W\d\d$/, 'Enter a week, such as 2025-W07.'),
      ...dateLimits(source, { unit: 'P#W', format: 'Y-\\WW', base: '1970-W01' }),
    ]),
};
