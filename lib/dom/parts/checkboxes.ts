import { type Control, isDisabled } from '../core/controls.js';
import type { PageField, Part } from '../core/page.js';
import { isOff, readField } from '../core/values.js';

/** The value of an unticked checkbox that has no working hidden input, though its spec counts on one. */
function impliedValue({ model, controls }: PageField): string | undefined {
  const enabled = model?.hasHiddenInput ? controls.filter((control) => !isDisabled(control)) : [];
  const isUnticked = ({ type, checked }: Control) => type === 'checkbox' && !checked;
  return enabled[0] && enabled.every(isUnticked) ? model?.uncheckedValue : undefined;
}

/** Sends a checkbox's unchecked value when it is unticked, and only then, whatever hidden input the markup has. */
export const checkboxes: Part = (page) => {
  /** Whether a field is a disabled checkbox whose hidden input, left enabled, would say that it is unticked. */
  function isMisreported(field: PageField): boolean {
    const { model, inputs } = field;
    const value = inputs[0]?.type === 'checkbox' && isOff(field) && readField(page, field);
    // A hidden input that holds the box's own value is a page's way of sending it all the same.
    return value === model?.uncheckedValue && value !== inputs[0]?.value;
  }

  return {
    impliedValue,
    onFormData(formData) {
      for (const field of page.fields.values()) {
        const value = impliedValue(field);
        if (value !== undefined) formData.append(field.name, value);
        else if (field.model && isMisreported(field)) formData.delete(field.name);
      }
    },
  };
};
