import type { FromFramework } from '../engine/plan.js';
import { writeDate } from './date-from-framework.js';

const symbols: Record<string, string> = { year: 'Y', month: 'm', day: 'd', hour: 'H', minute: 'i', second: 's' };

/** A `Date` as the selects of a date would send it. */
export const partsFromFramework: FromFramework = (value, { kind, parts = [] }) => {
  if (!(value instanceof Date)) return value;
  if (Number.isNaN(value.getTime())) return '';
  return Object.fromEntries(parts.map((part) => [part, writeDate(value, symbols[part] as string, kind)]));
};
