import { parseFieldName } from '../php/field-name.js';
import type { ShownIssue } from './binding.js';
import { isDisabled } from './controls.js';
import type { PageField } from './page-field.js';

/** Whether a field takes no part in the form. */
export const isOff = ({ inputs, controls }: PageField): boolean => (inputs[0] ? inputs : controls).every(isDisabled);

/** Whether a number or date control holds text that it can't give as a value. */
export const isHalfTyped = ({ inputs }: PageField): boolean => inputs.some(({ validity }) => validity.badInput);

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
  const control = field.inputs.find(({ willValidate, validity }) => willValidate && !validity.valid);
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
export function takeSnapshot(field: PageField, value: unknown): boolean {
  const before = field.snapshot;
  const now = [field.name, isOff(field), isHalfTyped(field), ...field.controls, ...[value].flat()];
  field.snapshot = now;
  return now.length !== before?.length || now.some((item, index) => item !== before[index]);
}
