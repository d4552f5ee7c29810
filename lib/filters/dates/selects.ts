import { booleanOption } from '../../options/checks.js';
import { castToString } from '../../php/casts.js';
import { isArray, isEmpty } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';

/** Options for `dateSelect`, `monthSelect` and `dateTimeSelect`. */
export interface DateSelectOptions {
  /** Gives `null` if any part is empty. */
  nullOnEmpty?: boolean;
  /** Gives `null` if every part is empty. */
  nullOnAllEmpty?: boolean;
}

type Joiner = <Value>(value: Value) => Value | string | null;

const optionNames = ['nullOnEmpty', 'nullOnAllEmpty'] as const;

/** Whether the options turn a date with these parts into `null`. */
function emptinessTest(rule: string, options: DateSelectOptions | undefined): (parts: unknown[]) => boolean {
  const given = knownOptions(rule, options, ...optionNames);
  const onAny = booleanOption(rule, 'nullOnEmpty', given.nullOnEmpty);
  const onAll = booleanOption(rule, 'nullOnAllEmpty', given.nullOnAllEmpty);
  return (parts) => (onAny && parts.some(isEmpty)) || (onAll && parts.every(isEmpty));
}

/** The server tells the parts apart by the alphabetical order of their names, so `{ y, m, d }` works too. */
function inOrderOfNames(parts: object): string[] {
  return Object.entries(parts)
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([, part]) => castToString(part));
}

function dateJoiner(rule: string, options: DateSelectOptions | undefined, partCount: number): Joiner {
  const isNull = emptinessTest(rule, options);
  return (value) => {
    if (!isArray(value)) return value;
    if (isNull(Object.values(value))) return null;
    const parts = inOrderOfNames(value);
    return parts.length === partCount ? parts.reverse().join('-') : value;
  };
}

/** Joins `{ year, month, day }` as `2025-03-09`. It neither pads the parts nor checks the date. */
export function dateSelect(options?: DateSelectOptions): Joiner {
  return dateJoiner('DateSelect', options, 3);
}

/** Joins `{ year, month }` as `2025-03`. */
export function monthSelect(options?: DateSelectOptions): Joiner {
  return dateJoiner('MonthSelect', options, 2);
}

/** Joins `{ year, month, day, hour, minute, second }` as `2025-03-09 14:30:00`. The second may be left out. */
export function dateTimeSelect(options?: DateSelectOptions): Joiner {
  const isNull = emptinessTest('DateTimeSelect', options);
  return (value) => {
    if (!isArray(value)) return value;
    const given = value as Record<string, unknown>;
    const named = [given.year, given.month, given.day, given.hour, given.minute];
    if (isNull(given.second == null ? named : [...named, given.second])) return null;
    const parts = inOrderOfNames({ ...given, second: given.second ?? '00' });
    const [day, hour, minute, month, second, year] = parts;
    return parts.length === 6 ? `${year}-${month}-${day} ${hour}:${minute}:${second}` : value;
  };
}

export const dateSelectRule: RuleDefinition = { name: 'DateSelect', make: dateSelect, options: optionNames };

export const dateTimeSelectRule: RuleDefinition = {
  name: 'DateTimeSelect',
  make: dateTimeSelect,
  options: optionNames,
};

export const monthSelectRule: RuleDefinition = { name: 'MonthSelect', make: monthSelect, options: optionNames };
