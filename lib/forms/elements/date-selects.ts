import * as joinParts from '../../filters/dates/selects.js';
import { makeDate } from '../../validators/dates/date.js';
import type { ElementType } from '../spec/element-type.js';
import { readFlag } from '../spec/read-values.js';
import { partsFromFramework } from './dates-from-framework.js';
import { shapeRule } from './implied-input.js';

/** What the elements that take a date in several selects have in common. */
const dateParts: Omit<ElementType, 'kind'> = {
  optionNames: ['min_year', 'max_year', 'create_empty_option', 'should_show_seconds'],
  whenEmpty: 'Choose a date.',
  fromFramework: partsFromFramework,
  holds: () => 'any',
};

const dayWording = { dateInvalidDate: 'Choose a day, month and year that exist together.' };

/** A date in three selects, which are joined as `Y-m-d`. It is optional. */
export const dateSelect: ElementType = {
  ...dateParts,
  kind: 'date-select',
  describe: () => ({ parts: ['day', 'month', 'year'] }),
  input: () => ({
    required: false,
    filters: [{ make: joinParts.dateSelect }],
    validators: [{ make: makeDate, options: { format: 'Y-m-d', wording: dayWording } }],
  }),
};

/** A month in two selects, which are joined as `Y-m`. It is optional. */
export const monthSelect: ElementType = {
  ...dateParts,
  kind: 'month-select',
  describe: () => ({ parts: ['month', 'year'] }),
  input: () => ({
    required: false,
    filters: [{ make: joinParts.monthSelect }],
    validators: [shapeRule(/^\d{4}-(?:0?[1-9]|1[0-2])\n?$/, 'Choose a month and a year.')],
  }),
};

const timeWording = { dateInvalidDate: 'Choose a date that exists, and a time.' };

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
    filters: [{ make: joinParts.dateTimeSelect }],
    validators: [{ make: makeDate, options: { format: 'Y-m-d H:i:s', wording: timeWording } }],
  }),
};
