import { parseDate } from '../php/date-parse.js';
import { isEmpty } from '../php/types.js';
import type { Element, FieldKind } from './field.js';
import { choiceValues } from './read-choices.js';
import type { FilterSpec, NamedRule } from './spec.js';
import { readInteger, specError } from './spec-reading.js';

/** A validator that an element implies. */
export interface ImpliedRule extends NamedRule {
  /** Words that fit this element better than the validator's own, with the code that they are for. */
  readonly wording?: readonly [code: string, text: string] | undefined;
}

/** The input that Laminas gives an element of its own accord. */
export interface ImpliedInput {
  readonly type?: string;
  readonly required?: boolean;
  readonly allow_empty?: boolean;
  readonly continue_if_empty?: boolean;
  readonly filters?: readonly FilterSpec[];
  readonly validators?: readonly ImpliedRule[];
  /** Rules that only the server can judge. */
  readonly serverOnly?: string;
}

const trim = { name: 'StringTrim' };

const shape = (pattern: string, text: string): ImpliedRule => ({
  name: 'Regex',
  options: { pattern },
  wording: ['regexNotMatch', text],
});

/** What one step is in each date element, as an ISO 8601 duration. */
const stepUnits: Partial<Record<FieldKind, string>> = { date: 'P#D', week: 'P#W', month: 'P#M', time: 'PT#S' };

/** The rule behind `step`, which holds even when the attribute is absent. */
export function stepRule({ kind, format, attributes: { min, step } }: Element, at: string): ImpliedRule[] {
  if (step === 'any') return [];
  if (kind === 'number' || kind === 'range')
    return [{ name: 'Step', options: { baseValue: min ?? 0, step: step ?? 1 } }];
  const count = readInteger(step, `${at}.attributes.step`) ?? (kind === 'time' ? 60 : 1);
  const stepFormat = format ?? (kind === 'week' ? 'Y-\\WW' : 'Y-m');
  const baseValue = min ?? (kind === 'week' ? '1970-W01' : 0);
  const duration = (stepUnits[kind] ?? 'PT#M').replace('#', `${count}`);
  return [{ name: 'DateStep', options: { format: stepFormat, baseValue, step: duration } }];
}

function bounds(min: unknown, max: unknown, inclusive: boolean, isDate?: boolean): ImpliedRule[] {
  const low: ImpliedRule = { name: 'GreaterThan', options: { min, inclusive } };
  const high: ImpliedRule = { name: 'LessThan', options: { max, inclusive } };
  return [
    ...(min == null ? [] : [isDate ? { ...low, wording: ['notGreaterThanInclusive', 'Enter %min% or later.'] } : low]),
    ...(max == null ? [] : [isDate ? { ...high, wording: ['notLessThanInclusive', 'Enter %max% or earlier.'] } : high]),
  ] as ImpliedRule[];
}

function dateRules(element: Element, at: string, first: ImpliedRule, boundFormat?: string): ImpliedRule[] {
  const { min, max } = element.attributes;
  for (const [name, bound] of Object.entries({ min, max })) {
    if (boundFormat && bound != null && !parseDate(boundFormat, `${bound}`)) {
      specError(`${at}.attributes.${name}`, `"${bound}" doesn't have the format ${boundFormat}.`);
    }
  }
  return [first, ...bounds(min, max, true, true), ...stepRule(element, at)];
}

function choiceInput(element: Element): ImpliedInput {
  const { kind, options, multiple, choices, hasHiddenInput, checkedValue, uncheckedValue } = element;
  const haystack = choices ? choiceValues(choices) : [checkedValue];
  if (!choices || (hasHiddenInput && kind !== 'select')) haystack.push(uncheckedValue);
  const one = { name: 'InArray', options: { haystack } };
  const each = { name: 'Explode', options: { validator: one, valueDelimiter: null } };
  const validators = choices && !isEmpty(options.disable_inarray_validator) ? [] : [holdsList(element) ? each : one];
  if (!(kind === 'select' && multiple && hasHiddenInput)) return { validators };
  const unselect = (value: unknown): unknown => (value === uncheckedValue ? [] : value);
  return { required: true, allow_empty: true, continue_if_empty: true, filters: [unselect], validators };
}

/** Whether an element sends a list of choices. */
export const holdsList = ({ kind, multiple, choices }: Element): boolean => !!(multiple && choices) && kind !== 'radio';

/** The input that an element implies, or `undefined` for the kinds that imply none, such as text. */
export function impliedInput(element: Element, at: string): ImpliedInput | undefined {
  const { kind, format, multiple, attributes } = element;
  const { min, max, inclusive } = attributes;
  const trimmed = (...validators: ImpliedRule[]): ImpliedInput => ({ filters: [trim], validators });
  if (format) return trimmed(...dateRules(element, at, { name: 'Date', options: { format } }, format));
  if (element.uncheckedValue !== undefined) return choiceInput(element);
  switch (kind) {
    case 'email': {
      // The HTML standard's grammar, without its limits on a domain's labels.
      const address = "/^[\\w.!#$%&'*+\\/=?^`{|}~-]+@[a-z\\d-]+(\\.[a-z\\d-]+)*$/i";
      const rule = shape(address, 'Enter an email address, such as name@example.com.');
      return trimmed(multiple ? { ...rule, name: 'Explode', options: { validator: rule } } : rule);
    }
    case 'url':
      return trimmed({ name: 'Uri', options: { allowRelative: false } });
    case 'tel':
      return { ...trimmed(shape('/^[^\\r\\n]*$/', 'Enter one line.')), filters: [trim, { name: 'StripNewlines' }] };
    case 'color':
      return {
        filters: [trim, { name: 'StringToLower' }],
        validators: [shape('/^#[\\da-f]{6}$/i', 'Enter a colour, such as #1a2b3c.')],
      };
    case 'number':
      return trimmed(
        shape('/^(?!-$)-?\\d*(\\.\\d+)?$/', 'Enter a number, such as 12 or 3.5.'),
        ...bounds(min, max, !isEmpty(inclusive ?? true)),
        ...stepRule(element, at),
      );
    case 'range':
      return trimmed({ name: 'IsFloat' }, ...bounds(min ?? 0, max ?? 100, true), ...stepRule(element, at));
    case 'week':
      return trimmed(...dateRules(element, at, shape('/^\\d{4}-W\\d\\d$/', 'Enter a week, such as 2025-W07.')));
    case 'month':
      return trimmed(
        ...dateRules(element, at, shape('/^\\d{4}-(0[1-9]|1[0-2])$/', 'Enter a month, such as 2025-07.'), 'Y-m'),
      );
    case 'file':
      return { type: 'FileInput', required: false };
    case 'csrf':
      return { filters: [trim], serverOnly: 'Csrf' };
    case 'captcha':
      return { filters: [trim], serverOnly: 'Captcha' };
  }
  return undefined;
}
