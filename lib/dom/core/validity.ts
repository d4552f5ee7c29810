import type { ShownIssue } from '../binding.js';
import { type Control, isCustom, pathOf } from './controls.js';
import { askParts, type Page } from './page.js';
import type { FieldSnapshot, PageField } from './page-field.js';
import { entriesOf, isOff } from './read-values.js';

const validityFlags = [
  'badInput',
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
] as const;

/** Whether a number or date control holds text that it can't give as a value. */
export const isHalfTyped = ({ inputs }: PageField): boolean => inputs.some(({ validity }) => validity?.badInput);

/** Whether the browser would refuse to submit a control. */
export function isRefused(page: Page, control: Control): boolean {
  const isInvalid = isCustom(control) ? control.matches(':invalid') : control.willValidate && !control.validity.valid;
  return isInvalid && !askParts(page, 'excuses', control);
}

/** What the browser says of a control that it refuses. Emulated browsers and some custom elements have no wording. */
export const objectionTo = (control: Control): string => control.validationMessage || 'Check this value.';

/** Puts a message into the Constraint Validation API, or takes ours out. One that the page set itself stays. */
export function setValidity(field: PageField, message: string): void {
  for (const control of field.inputs) {
    // A control that the browser doesn't validate, such as a disabled one, hides its message.
    if (message || !control.willValidate || control.validationMessage === field.validity) {
      control.setCustomValidity?.(message);
    }
  }
  field.validity = message;
}

/** The browser's own objection to a field, from its controls' attributes. Its code is the `ValidityState` flag. */
export function browserIssues(page: Page, field: PageField): ShownIssue[] {
  setValidity(field, '');
  const control = field.inputs.find((input) => isRefused(page, input));
  field.browserMessage = control?.validationMessage ?? '';
  if (!control) return [];

  const { name } = field;
  const code = validityFlags.find((flag) => control.validity?.[flag]) ?? 'customError';
  return [{ name, path: pathOf(name), code, message: objectionTo(control) }];
}

/** Notes what a field holds, and tells whether that differs from the last time. */
export function hasChanged(page: Page, field: PageField): boolean {
  const { name, controls } = field;
  const state = [name, isOff(field), isHalfTyped(field), ...controls, ...entriesOf(page, field).flat()];
  const changed = differs(field, { name, state });
  if (changed) field.snapshot = { name, state };
  return changed;
}

/** Whether what was last noted of a field is other than `then`. */
export function differs({ snapshot }: PageField, then: FieldSnapshot | undefined): boolean {
  if (!snapshot || !then) return snapshot !== then;
  return snapshot.state.length !== then.state.length || then.state.some((item, at) => item !== snapshot.state[at]);
}
