import { dateSelect as joinParts } from '../../filters/dates/selects.js';
import { makeDate } from '../../validators/dates/date.js';
import type { ElementType } from '../spec/element-type.js';
import { dateParts } from './date-parts.js';

const wording = { dateInvalidDate: 'Choose a day, month and year that exist together.' };

/** A date in three selects, which are joined as `Y-m-d`. It is optional. */
export const dateSelect: ElementType = {
  ...dateParts,
  kind: 'date-select',
  describe: () => ({ parts: ['day', 'month', 'year'] }),
  input: () => ({
    required: false,
    filters: [{ make: joinParts }],
    validators: [{ make: makeDate, options: { format: 'Y-m-d', wording } }],
  }),
};
