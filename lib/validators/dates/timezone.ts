import { invalidOption } from '../../options/checks.js';
import { castToList } from '../../php/casts.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { timezoneAbbreviations, timezoneLocations } from './timezone-names.js';

const defaults = {
  invalidTimezone: 'Enter a time zone.',
  invalidTimezoneLocation: 'Enter a time zone such as Europe/Berlin.',
  invalidTimezoneAbbreviation: 'Enter a time zone’s abbreviation in lower case, such as cet.',
};

type TimezoneKind = 'location' | 'abbreviation' | 1 | 2 | 3;

/** Options of {@link timezone}. */
export interface TimezoneOptions extends MessageOptions<keyof typeof defaults> {
  /** `'location'` or 1, `'abbreviation'` or 2. The default is both. */
  type?: TimezoneKind | readonly TimezoneKind[];
}

export function makeTimezone(options: TimezoneOptions = {}): Validator {
  const kinds = castToList(options.type ?? 3).map(String);
  if (!kinds.length || !kinds.every((kind) => /^(location|abbreviation|[123])$/.test(kind))) {
    invalidOption('Timezone', 'type', '"location", "abbreviation" or both');
  }
  const locations = kinds.some((kind) => /^[l13]/.test(kind)) ? timezoneLocations() : [];
  const abbreviations = kinds.some((kind) => /^[a23]/.test(kind)) ? timezoneAbbreviations() : [];
  const known = new Set([...locations, ...abbreviations]);
  const narrowCode = locations.length ? 'invalidTimezoneLocation' : 'invalidTimezoneAbbreviation';
  const code = locations.length && abbreviations.length ? 'invalidTimezone' : narrowCode;
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail(value == null ? code : 'invalidTimezone');
    return known.has(value) ? passed : fail(code, value);
  });
}

export const timezoneRule: RuleDefinition = {
  name: 'Timezone',
  options: ['type'],
  onlySpelled: ['type'],
  prepare(options, reading) {
    for (const option of ['message', 'messages'].filter((name) => name in options)) {
      reading.warn(option, `Laminas ignores "${option}" among Timezone's options, so only the page shows it.`);
    }
    return { make: makeTimezone, options };
  },
};

/** Accepts a zone that PHP lists: a location such as `Europe/Berlin`, or a lower-case abbreviation such as `cet`. */
export function timezone(options: TimezoneOptions = {}): Validator {
  return makeTimezone(checkedOptions(timezoneRule, options));
}
