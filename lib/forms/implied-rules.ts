import { parseDate } from '../php/dates/parse.js';
import type { NumberSymbols } from '../php/locale/number-symbols.js';
import { floatTest } from '../php/locale/number-tests.js';
import { isEmpty } from '../php/types.js';
import { notNumber } from '../validators/comparison/bounds.js';
import { greaterThan } from '../validators/comparison/greater-than.js';
import { inArray } from '../validators/comparison/in-array.js';
import { lessThan } from '../validators/comparison/less-than.js';
import { step } from '../validators/comparison/step.js';
import { makeDate } from '../validators/dates/date.js';
import { makeDateStep } from '../validators/dates/date-step.js';
import { uri } from '../validators/internet/uri.js';
import { passed, reporter, translate } from '../validators/reporter.js';
import { explode } from '../validators/structure/explode.js';
import { regex } from '../validators/text/regex.js';
import type { Rule, Translator } from '../validators/types.js';
import type { Element, FieldKind } from './field.js';
import { flattenChoices, holdsList } from './read-choices.js';
import { readInteger, specError } from './spec-reading.js';

/** The attributes behind an element's rules. The validators check what they are given. */
type Limits = Partial<Record<'min' | 'max' | 'step' | 'inclusive', string>>;

/** A translator that has an element's own words for one code. A translation of the code is still better than English. */
const withWording =
  (translator: Translator | undefined, code: string, text: string | undefined): Translator =>
  (key) =>
    key === code && text
      ? (translate(translator, text) ?? translate(translator, key) ?? text)
      : translate(translator, key);

/** What one step is in each date element, as an ISO 8601 duration. The others count minutes. */
const stepUnits: Partial<Record<FieldKind, string>> = { date: 'P#D', week: 'P#W', month: 'P#M', time: 'PT#S' };

/** The message for a number element whose steps are the whole numbers. */
function wholeNumberText({ min = '0', step: size = '1' }: Limits): string | undefined {
  return +size === 1 && +min % 1 === 0 ? 'Enter a whole number.' : undefined;
}

/** The message for a format that has a time. A format either wants seconds or refuses them, which nobody expects. */
const secondsText = (format: string): string | undefined =>
  format.includes('i') ? `Enter a valid date or time, with${format.includes('s') ? '' : 'out'} seconds.` : undefined;

/** The rule behind `step`, which holds even when the attribute is absent. */
export function stepRule({ kind, format, attributes }: Element, at: string, translator?: Translator): Rule | false {
  const { min, step: size } = attributes as Limits;
  if (size === 'any') return false;
  if (kind === 'number' || kind === 'range') {
    const worded = withWording(translator, 'stepInvalid', wholeNumberText(attributes));
    return step({ baseValue: min, step: size, translator: worded });
  }
  const count = readInteger(size, `${at}.attributes.step`) ?? (kind === 'time' ? 60 : 1);
  return makeDateStep({
    format: format ?? (kind === 'week' ? 'Y-\\WW' : 'Y-m'),
    baseValue: min ?? (kind === 'week' ? '1970-W01' : 0),
    step: (stepUnits[kind] ?? 'PT#M').replace('#', `${count}`),
    translator,
  });
}

/** The IsFloat of a range, which needs no locale but the server's default. */
function isEnglishFloat(translator: Translator | undefined): Rule {
  const isFloat = floatTest({ decimal: '.', group: ',', exponent: 'E', minus: '-', lastGroupSize: 3 } as NumberSymbols);
  const fail = reporter({ notFloat: notNumber, floatInvalid: notNumber }, { translator });
  return (value) => {
    if (typeof value === 'string') return isFloat(value) ? passed : fail('notFloat', value);
    return typeof value === 'number' ? passed : fail('floatInvalid', value);
  };
}

function choiceRules(element: Element, translator: Translator | undefined): Rule[] {
  const { kind, options, choices, hasHiddenInput, checkedValue, uncheckedValue } = element;
  if (choices && !isEmpty(options.disable_inarray_validator)) return [];
  const haystack = choices ? flattenChoices(choices).map(({ value }) => value) : [checkedValue];
  if (!choices || (hasHiddenInput && kind !== 'select')) haystack.push(uncheckedValue);
  const validator = inArray({ haystack, translator });
  return [holdsList(element) ? explode({ validator, valueDelimiter: null }) : validator];
}

/** The validators that Laminas gives an element of its own accord, in its order. `false` stands for one that is off. */
export function impliedRules(element: Element, at: string, translator: Translator | undefined): (Rule | false)[] {
  const { kind, format, multiple, attributes } = element;
  const { min, max, inclusive } = attributes as Limits;
  const shape = (pattern: string, text: string): Rule =>
    regex({ pattern, translator: withWording(translator, 'regexNotMatch', text) });

  function dateLimits(boundFormat?: string): (Rule | false)[] {
    for (const [name, bound] of Object.entries({ min, max })) {
      if (boundFormat && bound != null && !parseDate(boundFormat, `${bound}`)) {
        specError(`${at}.attributes.${name}`, `"${bound}" doesn't have the format ${boundFormat}.`);
      }
    }
    const later = withWording(translator, 'notGreaterThanInclusive', 'Enter %min% or later.');
    const earlier = withWording(translator, 'notLessThanInclusive', 'Enter %max% or earlier.');
    return [
      min != null && greaterThan({ min, inclusive: true, translator: later }),
      max != null && lessThan({ max, inclusive: true, translator: earlier }),
      stepRule(element, at, translator),
    ];
  }

  if (format) {
    const worded = withWording(translator, 'dateInvalidDate', secondsText(format));
    return [makeDate({ format, translator: worded }), ...dateLimits(format)];
  }
  if (element.uncheckedValue !== undefined) return choiceRules(element, translator);
  switch (kind) {
    case 'email': {
      // The HTML standard's grammar, without its limits on a domain's labels.
      const address = "/^[\\w.!#$%&'*+\\/=?^`{|}~-]+@[a-z\\d-]+(\\.[a-z\\d-]+)*$/i";
      const validator = shape(address, 'Enter an email address, such as name@example.com.');
      return [multiple ? explode({ validator }) : validator];
    }
    case 'url':
      return [uri({ allowRelative: false, translator })];
    case 'tel':
      return [shape('/^[^\\r\\n]*$/', 'Enter one line.')];
    case 'color':
      return [shape('/^#[\\da-f]{6}$/i', 'Enter a colour, such as #1a2b3c.')];
    case 'number':
      return [
        shape('/^(?!-$)-?\\d*(\\.\\d+)?$/', wholeNumberText(attributes) ?? 'Enter a number, such as 12 or 3.5.'),
        min != null && greaterThan({ min, inclusive: !isEmpty(inclusive ?? true), translator }),
        max != null && lessThan({ max, inclusive: !isEmpty(inclusive ?? true), translator }),
        stepRule(element, at, translator),
      ];
    case 'range':
      return [
        isEnglishFloat(translator),
        greaterThan({ min: min ?? 0, inclusive: true, translator }),
        lessThan({ max: max ?? 100, inclusive: true, translator }),
        stepRule(element, at, translator),
      ];
    case 'week':
      return [shape('/^\\d{4}-W\\d\\d$/', 'Enter a week, such as 2025-W07.'), ...dateLimits()];
    case 'month':
      return [shape('/^\\d{4}-(0[1-9]|1[0-2])$/', 'Enter a month, such as 2025-07.'), ...dateLimits('Y-m')];
  }
  return [];
}
