import { isPlainObject } from '../../php/types.js';
import { partOf, partValues } from './date-parts.js';
import { type Attributes, escapeHtml, isSet, tag } from './html.js';
import type { Page } from './page.js';
import type { FieldView } from './view.js';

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
