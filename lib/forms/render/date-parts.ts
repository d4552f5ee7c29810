import type { Field } from '../engine/field.js';
import { ownValue } from '../engine/naming.js';

const partsInText = ['year', 'month', 'day', 'hour', 'minute', 'second'];

const twoDigits = (number: unknown): string => `${number}`.padStart(2, '0');

/** The values that one select of a date offers. Years run from the latest back, over a century by default. */
export function partValues({ options }: Field, part: string): string[] {
  const thisYear = new Date().getFullYear();
  const lastYear = Number(options.max_year ?? thisYear);
  const counts: Record<string, number> = {
    year: Math.min(lastYear - Number(options.min_year ?? thisYear - 100) + 1, 10_000),
    month: 12,
    day: 31,
    hour: 24,
  };
  const first = part === 'month' || part === 'day' ? 1 : 0;
  return Array.from({ length: counts[part] ?? 60 }, (_, index) =>
    part === 'year' ? `${lastYear - index}` : twoDigits(first + index),
  );
}

/** One part of a date that is given by its parts, or as the text that the server makes of them. */
export function partOf(value: unknown, part: string): string | undefined {
  const given = typeof value === 'string' ? value.split(/[- T:]/, 6)[partsInText.indexOf(part)] : ownValue(value, part);
  return (typeof given === 'string' || typeof given === 'number') && /^\d{1,4}$/.test(`${given}`)
    ? twoDigits(given)
    : undefined;
}
