import type { Form } from '../../forms/engine/form.js';
import { likelySpelling, warnOfUnknownOptions } from '../../php/unknown-options.js';
import type { Binding, BindOptions, BindPart } from '../binding.js';
import { bindWith } from '../core/bind-with.js';
import { unshadowed } from '../core/controls.js';
import type { Part } from '../core/page.js';
import { existingPage, existingPageOptions } from '../parts/existing-page/existing-page.js';
import { widgets } from '../parts/widgets.js';
import { wrappedNames } from '../parts/wrapped-names.js';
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
  const mistyped = Object.entries(options).filter(
    ([name]) => name !== 'formRules' && likelySpelling(name, optionNames),
  );
  warnOfUnknownOptions('forms.js', Object.fromEntries(mistyped), optionNames);

  const own = existingPage(Object.fromEntries(existingPageOptions.map((name) => [name, options[name]])));
  const onRefused: BindOptions['onRefused'] = (issues) => {
    unshadowed(element).dispatchEvent(new CustomEvent('xnode:refused', { bubbles: true, detail: { issues } }));
    options.onRefused?.(issues);
  };
  const always: Part[] = [widgets, wrappedNames];
  return bindWith(always, element, form, { ...options, onRefused, parts: [...parts, own] });
}
