import type { ElementSpec, InputSpec } from '../../forms/spec.js';
import { type Control, optionsOf, wordsOf } from '../core/controls.js';
import { toServerDate } from '../parts/dates.js';

const inputKinds =
  /^(password|hidden|search|tel|email|url|number|range|color|date|datetime|datetime-local|time|week|month|file|submit)$/;

/** The formats that an element's `min` and `max` must be in, where they aren't the browser's. */
const defaultFormats: Record<string, string> = { time: 'H:i:s', 'datetime-local': 'Y-m-d\\TH:i' };

function labelOf(control: Control): string | undefined {
  // The controls of a template are in no document, and so have no `labels`.
  const labels = control.isConnected ? [] : [...(control.getRootNode() as ParentNode).querySelectorAll('label')];
  const label =
    control.labels?.[0] ?? control.closest('label') ?? labels.find(({ htmlFor }) => htmlFor && htmlFor === control.id);
  return wordsOf(label) ?? control.getAttribute('aria-label') ?? undefined;
}

/** The legend of a fieldset that holds these controls and no others. */
function legendOf(control: Control): string | undefined {
  const fieldset = control.closest('fieldset');
  const all = [...(fieldset?.querySelectorAll<Control>('input:not([type=hidden]),select,textarea') ?? [])];
  return all.every(({ name }) => name === control.name) ? wordsOf(fieldset?.querySelector('legend')) : undefined;
}

/** A step as Laminas counts it. One that it has no way to say is left to the browser. */
function toServerStep(kind: string, step: string): string {
  if (/number|range/.test(kind)) return +step > 0 ? step : 'any';
  const count = kind.startsWith('datetime') ? +step / 60 : +step;
  return Number.isInteger(count) && count > 0 ? `${count}` : 'any';
}

function readAttributes(control: Control, kind: string, format: string | undefined): Record<string, unknown> {
  const attributes: Record<string, unknown> = {};
  const isRanged = /number|range|date|time|week|month/.test(kind);
  for (const name of isRanged ? ['min', 'max', 'step'] : ['minlength', 'maxlength', 'pattern', 'title']) {
    const value = control.getAttribute(name);
    if (!value) continue;
    attributes[name] = name === 'step' ? toServerStep(kind, value) : (toServerDate(value, control, format) ?? value);
  }
  return attributes;
}

/** The element that the controls with one name stand for. */
export function readControls(controls: Control[]): ElementSpec & { input: InputSpec } {
  const inputs = controls.filter(({ type }) => type !== 'hidden');
  const control = inputs[0] ?? (controls[0] as Control);
  const twin = inputs[0] && controls.find(({ type }) => type === 'hidden');
  // The attribute, since a browser without a week or month control calls it text.
  const written = control.localName === 'input' ? `${control.getAttribute('type')}`.toLowerCase() : control.type;
  const isList = control.name.endsWith('[]');
  const selectOptions = optionsOf(control);
  const options: Record<string, unknown> = { label: labelOf(control) };
  let type = inputKinds.test(written) || written === 'textarea' ? written : 'text';

  if (selectOptions) {
    type = 'select';
    options.value_options = selectOptions.map(({ value, textContent }) => ({ value, label: textContent.trim() }));
    if (twin) Object.assign(options, { use_hidden_element: true, unselected_value: twin.value });
  } else if (written === 'checkbox' || written === 'radio') {
    // Without `[]`, PHP keeps one value of several ticked boxes, as it does of radio buttons.
    type = written === 'radio' || (inputs[1] && !isList) ? 'radio' : isList ? 'multi-checkbox' : 'checkbox';
    Object.assign(options, { use_hidden_element: !!twin, unchecked_value: twin?.value });
    if (type === 'checkbox') options.checked_value = control.value;
    else {
      options.label = legendOf(control);
      options.value_options = inputs.map((input) => ({ value: input.value, label: labelOf(input) ?? input.value }));
    }
  }

  const format = control.getAttribute('data-format') ?? undefined;
  const required = inputs.some((input) => input.hasAttribute('required'));
  const multiple = type === 'email' ? control.hasAttribute('multiple') : isList && /select|file/.test(type);
  return {
    type,
    attributes: {
      ...readAttributes(control, type, format ?? defaultFormats[type]),
      ...(required && { required }),
      ...(multiple && { multiple }),
    },
    options: Object.fromEntries(Object.entries({ ...options, format }).filter(([, value]) => value !== undefined)),
    // Laminas requires most kinds unless told otherwise, and markup requires none.
    input: { required },
  };
}
