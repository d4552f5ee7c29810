import { isPlainObject } from '../../php/types.js';
import type { Field } from '../engine/field.js';
import { ownValue } from '../engine/naming.js';
import { type Attributes, escapeHtml, isSet, tag } from './html.js';
import type { Page } from './page.js';
import type { FieldView } from './view.js';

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

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The selects of a date, month or date-time select, each labelled with its part. */
export function writeDateSelects(view: FieldView, shared: Attributes, page: Page): string {
  const { field, name, value } = view;
  const monthName = new Intl.DateTimeFormat(page.language(), { month: 'long', timeZone: 'UTC', calendar: 'gregory' });

  return (field.parts ?? [])
    .map((part, index) => {
      const chosen = partOf(value, part);
      const offered = partValues(field, part);
      // The server takes any year, so one that it sent back must not turn into another.
      if (chosen && part === 'year' && !offered.includes(chosen)) offered.push(chosen);
      if (isSet(field.options.create_empty_option)) offered.unshift('');
      const options = offered.map((each) => {
        const label = each && part === 'month' ? monthName.format(Date.UTC(2000, +each - 1)) : each;
        return tag('option', { value: each, selected: each === chosen }, escapeHtml(label));
      });
      const own = field.options[`${part}_attributes`];
      const attributes = {
        ...shared,
        // Without an empty choice there is nothing to require, and HTML doesn't allow the attribute.
        required: offered[0] === '' && shared.required,
        'aria-label': page.translate(capitalized(part)),
        ...(isPlainObject(own) && own),
        type: undefined,
        id: index ? view.errorsId.replace(/errors$/, part) : view.id,
        name: `${name}[${part}]`,
      };
      return tag('select', attributes, options.join(''));
    })
    .join(' ');
}
