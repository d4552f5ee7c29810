import type { Form } from '../../forms/engine/form.js';
import { nearMiss, warnOfUnknownOptions } from '../../options/spelling.js';
import type { Binding, BindOptions, BindPart } from '../binding.js';
import { bindWith } from '../core/bind-with.js';
import { unshadowed } from '../core/controls.js';
import { existingPageOptions } from '../parts/existing-page/options.js';
import { submitAsBefore } from '../parts/existing-page/submit-as-before.js';
import { widgets } from '../parts/widgets.js';
import type { ScriptOptions } from './script-options.js';

const optionNames = [
  ...existingPageOptions,
  ...['rules', 'elements', 'serverOnly', 'translator', 'maxRows'],
  ...['onSubmit', 'onRefused', 'onVerdict', 'onError', 'failureMessage', 'debounce', 'validate'],
  ...['summary', 'classes', 'steps'],
];

/** Binds a form with what every page that uses the script tag needs, and with `parts`. */
export function bindInPage(element: HTMLFormElement, form: Form, parts: BindPart[], options: ScriptOptions): Binding {
  // A script tag has other tools' attributes too, so only a near miss is taken for a mistake.
  const mistyped = Object.entries(options).filter(([name]) => nearMiss(name, optionNames));
  warnOfUnknownOptions('forms.js', Object.fromEntries(mistyped), optionNames);

  const own = { attach: submitAsBefore(options) };
  const onRefused: BindOptions['onRefused'] = (issues) => {
    unshadowed(element).dispatchEvent(new CustomEvent('xnode:refused', { bubbles: true, detail: { issues } }));
    options.onRefused?.(issues);
  };
  return bindWith([widgets], element, form, { ...options, onRefused, parts: [own, ...parts] });
}
