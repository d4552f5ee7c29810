// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { dateTimeFormatterRule } from '../../../filters/dates/date-time-formatter.js';
import { dateComparisonRule } from '../../../validators/dates/date-comparison.js';
import { timezoneRule } from '../../../validators/dates/timezone.js';

export { loadWith } from '../load-with.js';

export const validators = {
  DateComparison: dateComparisonRule,
  Timezone: timezoneRule,
};

export const filters = {
  DateTimeFormatter: dateTimeFormatterRule,
};
