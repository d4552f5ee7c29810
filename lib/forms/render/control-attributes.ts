import { isEmpty, isScalar } from '../../php/types.js';
import { toBrowserDate } from '../browser-date.js';
import type { Field } from '../field.js';
import { stepRule } from '../implied-input.js';
import { makeImpliedRule } from '../make-implied-rule.js';
import type { Attributes } from './html.js';
import type { FieldView } from './view.js';

/** The ids that `aria-describedby` names, after those that the spec gives. */
export function describedBy({ field, issues, errorsId, descriptionId }: FieldView): string | undefined {
  const ids = [field.attributes['aria-describedby'], field.description && descriptionId, issues.length && errorsId];
  return ids.filter(Boolean).join(' ') || undefined;
}

/** A value as a control shows it. Anything but a scalar shows as nothing. */
export const shownText = (field: Field, value: unknown): string | undefined =>
  isScalar(value) ? toBrowserDate(field, `${value}`) : undefined;

/** The attributes that all controls of a field share. */
export function sharedAttributes(view: FieldView): Attributes {
  const { field, id, name, issues } = view;
  const { kind, label, attributes, holds, allowEmpty, required, hasHiddenInput, multiple } = field;
  const { options: _options, inclusive: _inclusive, value: _value, ...own } = attributes;
  const hasNoLabel = /hidden|csrf|submit|reset|button|image|radio|multi-checkbox/.test(kind);
  // An unticked checkbox still sends its hidden twin. The kinds listed here take no `required` in HTML.
  const takesRequired =
    kind === 'checkbox' ? !hasHiddenInput : !/hidden|csrf|submit|reset|button|image|range|color/.test(kind);
  return {
    'aria-label': label || hasNoLabel || own.title || own['aria-labelledby'] ? undefined : view.path.join(' '),
    required: required && !allowEmpty && takesRequired,
    ...own,
    id,
    name: holds === 'list' || holds === 'files' ? `${name}[]` : name,
    multiple: multiple && kind !== 'multi-checkbox',
    'aria-invalid': issues.length ? 'true' : own['aria-invalid'],
    'aria-describedby': describedBy(view),
  };
}

/** `min`, `max` and `step`, written so that they mean to a browser what they mean to the server. */
export function rangeAttributes({ field, value }: FieldView): Attributes {
  const { kind, attributes, options } = field;
  if (!/number|range|date|time|week|month/.test(kind)) return {};
  const { min, max, step } = attributes;
  // Without a `min`, a browser counts steps from the value, and one that is off the steps would make it refuse the rest.
  const misleads =
    min == null &&
    isScalar(value) &&
    value !== '' &&
    !isEmpty(makeImpliedRule(stepRule(field, ''), undefined)(`${value}`.trim()));
  const isInMinutes = kind.startsWith('datetime') && step != null && step !== 'any';
  return {
    min: shownText(field, min) ?? (kind === 'range' ? 0 : undefined),
    max: shownText(field, max),
    step: misleads && kind !== 'range' ? 'any' : isInMinutes ? Number(step) * 60 : step,
    'data-format': field.format && options.format,
  };
}
