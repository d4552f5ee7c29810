import { dateTimeSelect as joinParts } from '../../filters/dates/selects.js';
import { makeDate } from '../../validators/dates/date.js';
import type { ElementType } from '../spec/element-type.js';
import { readFlag } from '../spec/read-values.js';
import { dateParts } from './date-parts.js';

const wording = { dateInvalidDate: 'Choose a date that exists, and a time.' };

/** A date and time in five or six selects, which are joined as `Y-m-d H:i:s`. It is optional. */
export const dateTimeSelect: ElementType = {
  ...dateParts,
  kind: 'date-time-select',
  describe({ element, at }) {
    const parts = ['day', 'month', 'year', 'hour', 'minute'];
    if (readFlag(element.options.should_show_seconds, `${at}.options.should_show_seconds`)) parts.push('second');
    return { parts };
  },
  input: () => ({
    required: false,
    filters: [{ make: joinParts }],
    validators: [{ make: makeDate, options: { format: 'Y-m-d H:i:s', wording } }],
  }),
};
