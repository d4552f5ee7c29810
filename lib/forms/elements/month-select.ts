import { monthSelect as joinParts } from '../../filters/dates/selects.js';
import type { ElementType } from '../spec/element-type.js';
import { dateParts } from './date-parts.js';
import { shapeRule } from './shape-rule.js';

/** A month in two selects, which are joined as `Y-m`. It is optional. */
export const monthSelect: ElementType = {
  ...dateParts,
  kind: 'month-select',
  describe: () => ({ parts: ['month', 'year'] }),
  input: () => ({
    required: false,
    filters: [{ make: joinParts }],
    validators: [shapeRule(/^\d{4}-(?:0?[1-9]|1[0-2])\n?$/, 'Choose a month and a year.')],
  }),
};
