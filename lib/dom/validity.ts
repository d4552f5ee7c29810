import { parseFieldName } from '../php/field-name.js';
import type { ShownIssue } from './binding.js';
import type { Control } from './controls.js';
import type { PageField } from './page-field.js';
import { isOff, readField } from './read-values.js';

/** Whether a number or date control holds text that it can't give as a value. */
export const isHalfTyped = ({ inputs }: PageField): boolean => inputs.some(({ validity }) => validity.badInput);

/** Whether the browser would refuse to submit a control. */
export const isRefused = ({ willValidate, validity }: Control): boolean => willValidate && !validity.valid;

/** Puts a message into the Constraint Validation API, or takes ours out. One that the page set itself stays. */
export function setValidity(field: PageField, message: string): void {
  for (const control of field.inputs) {
    // A control that the browser doesn't validate, such as a disabled one, hides its message.
    if (message || !control.willValidate || control.validationMessage === field.validity) {
      control.setCustomValidity(message);
    }
  }
  field.validity = message;
}

/** The browser's own objection to a field, from its controls' attributes. Its code is the `ValidityState` flag. */
export function browserIssues(field: PageField): ShownIssue[] {
  setValidity(field, '');
  const control = field.inputs.find(isRefused);
  field.browserMessage = control?.validationMessage ?? '';
  if (!control) return [];

  const { name } = field;
  const path = parseFieldName(name).map((key) => (/\D/.test(key) ? key : +key));
  const flags =
    'badInput valueMissing typeMismatch patternMismatch tooLong tooShort rangeUnderflow rangeOverflow stepMismatch';
  const code = flags.split(' ').find((flag) => control.validity[flag as keyof ValidityState]) ?? 'customError';
  // Emulated browsers, as in tests, have the flags but no wording.
  return [{ name, path, code, message: field.browserMessage || 'Check this value.' }];
}

/** Notes the state of a field's controls, and tells whether it differs from the last one noted. */
export function hasChanged(field: PageField): boolean {
  const now = [field.name, isOff(field), isHalfTyped(field), ...field.controls, ...[readField(field)].flat()];
  const changed = differs(field, now);
  if (changed) field.snapshot = now;
  return changed;
}

/** Whether the last state noted of a field is another than `state`. */
export const differs = ({ snapshot }: PageField, state: unknown[] = []): boolean =>
  state.length !== snapshot?.length || state.some((item, index) => item !== snapshot[index]);
