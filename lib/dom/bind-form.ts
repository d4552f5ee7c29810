import type { Form } from '../forms/engine/form.js';
import { warnOfUnknownOptions } from '../options/spelling.js';
import type { Binding, BindOptions } from './binding.js';
import { bindWith } from './core/bind-with.js';
import { showAdvice } from './parts/advice.js';
import { checkboxes } from './parts/checkboxes.js';
import { dateSelects } from './parts/date-selects.js';
import { dates } from './parts/dates.js';
import { invalidEvents } from './parts/invalid-events.js';
import { listItems } from './parts/list-items.js';
import { plainWording } from './parts/plain-wording.js';
import { rows } from './parts/rows/rows.js';
import { slowRules } from './parts/slow-rules.js';
import { widgets } from './parts/widgets.js';
import { wrappedNames } from './parts/wrapped-names.js';

const optionNames = [
  'onSubmit',
  'onRefused',
  'onVerdict',
  'onError',
  'failureMessage',
  'debounce',
  'validate',
  'parts',
];

/**
 * Validates a `<form>` as a person fills it in. A field's errors show when it is left, on every keystroke once it has
 * had one, and with all the others on submit.
 *
 * @example
 * ```ts no-run
 * import { bindForm } from 'xnode-sdk/dom';
 * import { createForm } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
 * const binding = bindForm(document.forms[0]!, form, { onSubmit: (values) => console.log(values.email) });
 * binding.setValues({ email: 'ana@example.com' });
 * ```
 */
export function bindForm<Values>(
  element: HTMLFormElement,
  form: Form<Values, unknown>,
  options: BindOptions<Values> = {},
): Binding {
  if (!form?.validateField) throw new TypeError('bindForm needs the result of createForm(spec), not the spec.');
  warnOfUnknownOptions('bindForm', options, optionNames);
  const parts = [
    rows,
    dates,
    dateSelects,
    listItems,
    checkboxes,
    slowRules,
    showAdvice,
    plainWording,
    invalidEvents,
    widgets,
    wrappedNames,
  ];
  return bindWith(parts, element, form, options);
}
