// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { dateSelectRule, dateTimeSelectRule, monthSelectRule } from '../../../filters/dates/selects.js';
import { dateStepRule } from '../../../validators/dates/date-step.js';
import { dateRule } from '../../../validators/dates/date.js';
import { dateSelect, dateTimeSelect, monthSelect } from '../../elements/date-selects.js';
import { date, dateTime, dateTimeLocal, month, time, week } from '../../elements/dates.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Date: dateRule,
  DateStep: dateStepRule,
};

export const filters = {
  DateSelect: dateSelectRule,
  DateTimeSelect: dateTimeSelectRule,
  MonthSelect: monthSelectRule,
};

export const elementTypes = {
  Date: date,
  DateTime: dateTime,
  DateTimeLocal: dateTimeLocal,
  Time: time,
  Week: week,
  Month: month,
  DateSelect: dateSelect,
  DateTimeSelect: dateTimeSelect,
  MonthSelect: monthSelect,
};
