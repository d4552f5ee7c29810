import { isEmpty, isScalar } from '../../php/types.js';
import { date, dateTime, dateTimeLocal, month, time, week } from '../elements/dates.js';
import { number } from '../elements/numbers.js';
import { makeValidator } from '../engine/chains.js';
import type { Field } from '../engine/field.js';
import { toBrowserDate } from './browser-date.js';
import { controlKind, isButton, isHidden } from './control-kind.js';
import type { Attributes } from './html.js';
import type { Page } from './page.js';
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
export function sharedAttributes(view: FieldView, page: Page): Attributes {
  const { field, id, name, issues } = view;
  const kind = controlKind(field);
  const { label, attributes, holds, allowEmpty, required, hasHiddenInput, multiple } = field;
  const { options: _options, inclusive: _inclusive, value: _value, ...own } = attributes as Record<string, unknown>;
  const isFilledIn = !isHidden(kind) && !isButton(kind);
  // Each of a group's choices has a label of its own.
  const isNamed = label || own.title || own['aria-labelledby'] || kind === 'radio' || kind === 'multi-checkbox';
  // An unticked checkbox still sends its hidden twin, and a range or a colour can't be empty.
  const takesRequired = kind === 'checkbox' ? !hasHiddenInput : isFilledIn && kind !== 'range' && kind !== 'color';
  for (const text of ['placeholder', 'title', 'aria-label']) if (own[text]) own[text] = page.translate(own[text]);
  return {
    'aria-label': isFilledIn && !isNamed ? view.path.join(' ') : undefined,
    required: required && !allowEmpty && takesRequired,
    ...own,
    id,
    name: holds === 'list' || holds === 'files' ? `${name}[]` : name,
    multiple: multiple && kind !== 'multi-checkbox',
    'aria-invalid': issues.length ? 'true' : own['aria-invalid'],
    'aria-describedby': describedBy(view),
  };
}

/** Whether a value is off the steps of its element. */
function isOffStep(field: Field, value: string): boolean {
  const type = [number, date, dateTime, dateTimeLocal, month, time, week].find(({ kind }) => kind === field.kind);
  // Each of these has its step rule last.
  const recipe = type?.input?.({ element: field, at: '' }).validators?.at(-1);
  return !!recipe && !isEmpty(makeValidator(recipe, {})(value));
}

/** `min`, `max` and `step`, written so that they mean to a browser what they mean to the server. */
export function rangeAttributes({ field, value }: FieldView): Attributes {
  const { kind, attributes, options } = field;
  if (!/number|range|date|time|week|month/.test(kind)) return {};
  const { min, max, step } = attributes;
  // Without a `min`, a browser counts steps from the value, and one that is off the steps would make it refuse the rest.
  const misleads = min == null && isScalar(value) && value !== '' && isOffStep(field, `${value}`.trim());
  const isInMinutes = kind.startsWith('datetime') && step != null && step !== 'any';
  return {
    min: shownText(field, min) ?? (kind === 'range' ? 0 : undefined),
    max: shownText(field, max),
    step: misleads ? 'any' : isInMinutes ? Number(step) * 60 : step,
    'data-format': field.format && options.format,
  };
}
