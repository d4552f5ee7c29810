import { parseDate } from '../../php/dates/parse.js';
import type { Recipe } from '../../rules/definition.js';
import { makeGreaterThan } from '../../validators/comparison/greater-than.js';
import { makeLessThan } from '../../validators/comparison/less-than.js';
import { makeDate } from '../../validators/dates/date.js';
import { makeDateStep } from '../../validators/dates/date-step.js';
import type { FieldKind } from '../engine/field.js';
import type { ElementSource, ElementType } from '../spec/element-type.js';
import { readInteger, readText, specError } from '../spec/read-values.js';
import { dateFromFramework } from './dates-from-framework.js';
import { type Limits, shapeRule, trimmedInput } from './implied-input.js';

/** How a kind of date counts its steps. */
interface Stepping {
  /** One step as an ISO 8601 duration, with `#` for the attribute's number. */
  readonly unit: string;
  /** The `step` that holds when the attribute is absent. The default is 1. */
  readonly count?: number;
  /** The format of a kind that has no `format` option. */
  readonly format?: string;
  /** Where steps start without a `min`. The default is the start of 1970. */
  readonly base?: string;
}

/** The rules behind `min`, `max` and `step`. The bounds must have `boundFormat`, if there is one. */
function dateLimits({ element, at }: ElementSource, stepping: Stepping, boundFormat?: string): (Recipe | false)[] {
  const { min, max, step }: Limits = element.attributes;
  for (const [name, bound] of Object.entries({ min, max })) {
    if (boundFormat && bound != null && !parseDate(boundFormat, `${bound}`)) {
      specError(`${at}.attributes.${name}`, `"${bound}" doesn't have the format ${boundFormat}.`);
    }
  }
  const later = { notGreaterThanInclusive: 'Enter %min% or later.' };
  const earlier = { notLessThanInclusive: 'Enter %max% or earlier.' };
  const count = step !== 'any' && `${readInteger(step, `${at}.attributes.step`) ?? stepping.count ?? 1}`;
  return [
    min != null && { make: makeGreaterThan, options: { min, inclusive: true, wording: later } },
    max != null && { make: makeLessThan, options: { max, inclusive: true, wording: earlier } },
    !!count && {
      make: makeDateStep,
      options: {
        format: element.format ?? stepping.format,
        baseValue: min ?? stepping.base,
        step: stepping.unit.replace('#', count),
      },
    },
  ];
}

/** A format with a time either wants seconds or refuses them, which nobody expects. */
function secondsWording(format = ''): { dateInvalidDate: string } | undefined {
  if (!format.includes('i')) return undefined;
  const seconds = format.includes('s') ? 'with' : 'without';
  return { dateInvalidDate: `Enter a valid date or time ${seconds} seconds, such as %example%.` };
}

/** The type of an element that holds a date or time in a `format` of PHP's. */
const formattedDate = (kind: FieldKind, defaultFormat: string, stepping: Stepping): ElementType => ({
  kind,
  optionNames: ['format'],
  fromFramework: dateFromFramework,
  describe: ({ element, at }) => ({
    format: readText(element.options.format, `${at}.options.format`) ?? defaultFormat,
  }),
  input(source) {
    const { format } = source.element;
    const isDate = { make: makeDate, options: { format, wording: secondsWording(format) } };
    return trimmedInput([isDate, ...dateLimits(source, stepping, format)]);
  },
});

/** A date. Its steps are days. */
export const date: ElementType = /* @__PURE__ */ formattedDate('date', 'Y-m-d', { unit: 'P#D' });

/** A date and time with an offset. Its steps are minutes. */
export const dateTime: ElementType = /* @__PURE__ */ formattedDate('datetime', 'Y-m-d\\TH:iP', { unit: 'PT#M' });

/** A date and time without an offset. Its steps are minutes. */
export const dateTimeLocal: ElementType = /* @__PURE__ */ formattedDate('datetime-local', 'Y-m-d\\TH:i', {
  unit: 'PT#M',
});

/** A time of day. Its steps are seconds, 60 by default. */
export const time: ElementType = /* @__PURE__ */ formattedDate('time', 'H:i:s', { unit: 'PT#S', count: 60 });

/** An ISO week. Its steps are weeks. */
export const week: ElementType = {
  kind: 'week',
  fromFramework: dateFromFramework,
  input: (source) =>
    trimmedInput([
      shapeRule(/^\d{4}-W\d\d$/, 'Enter a week, such as 2025-W07.'),
      ...dateLimits(source, { unit: 'P#W', format: 'Y-\\WW', base: '1970-W01' }),
    ]),
};

/** A month of a year. Its steps are months. */
export const month: ElementType = {
  kind: 'month',
  fromFramework: dateFromFramework,
  input: (source) =>
    trimmedInput([
      shapeRule(/^\d{4}-(?:0[1-9]|1[0-2])$/, 'Enter a month, such as 2025-07.'),
      ...dateLimits(source, { unit: 'P#M', format: 'Y-m' }, 'Y-m'),
    ]),
};
