import type { FormResult } from '../../../forms/engine/form.js';
import { warnOfUnknownOptions } from '../../../php/unknown-options.js';
import type { BindPart } from '../../binding.js';
import type { Hooks } from '../../core/hooks.js';
import { findField, type Page, type Part } from '../../core/page.js';
import { handlersFirst } from './handlers-first.js';
import { adoptErrors } from './server-errors.js';
import { skipButtons } from './skip-buttons.js';
import { leaveUnrendered } from './unrendered.js';

/** Options of {@link existingPage}. */
export interface ExistingPageOptions {
  /** The words that mark a button which skips the rules. `['cancel', 'back', 'previous']` by default. */
  skipButtons?: readonly string[];
  /** `false` validates a submit before the page's own handlers run, and leaves jQuery's `submit()` alone. */
  handlersFirst?: boolean;
  /** `false` has a required field with no control stop the submit. */
  leaveUnrendered?: boolean;
  /** `false` leaves alone the errors that `formElementErrors` wrote. */
  adoptErrors?: boolean;
  /** The names of the fields whose errors the server rendered. Without them, any bare list after a control counts. */
  invalid?: readonly string[];
  /** `true` enforces attributes such as `required` and `min` even where the server doesn't. */
  nativeRules?: boolean;
}

/** The names of those options. */
export const existingPageOptions: readonly (keyof ExistingPageOptions)[] = [
  'skipButtons',
  'handlersFirst',
  'leaveUnrendered',
  'adoptErrors',
  'invalid',
  'nativeRules',
];

/**
 * Laminas renders attributes that it doesn't enforce, so for a field of the spec only the spec counts. What the page
 * added itself, a control or a custom validity, holds if it held before. Half-typed text would be lost, so it counts.
 */
function ignoreAttributes(page: Page): Partial<Hooks> {
  const wasUnvalidated = page.dom.hasAttribute('novalidate');
  return {
    excuses(control) {
      const { badInput, customError } = control.validity ?? {};
      const isInSpec = findField(page, control)?.model && !customError;
      return (!badInput && (wasUnvalidated || !!isInSpec)) || undefined;
    },
  };
}

/** A rule that throws must not keep a form from the server, which will validate it anyway. */
function sendOnFailure(page: Page): void {
  const { validate } = page;
  function pass(error: unknown): FormResult {
    page.report(error);
    return { valid: true, values: {}, issues: [] };
  }
  page.validate = (data, except) => {
    try {
      const result = validate(data, except);
      return result instanceof Promise ? result.catch(pass) : result;
    } catch (error) {
      return pass(error);
    }
  };
}

/**
 * Gives `bindForm` the defaults of the script tag, which suit a server-rendered page that was written without it.
 *
 * @example
 * ```ts no-run
 * import { bindForm, existingPage } from 'xnode-sdk/dom';
 * import { createForm } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
 * bindForm(document.forms[0]!, form, { parts: [existingPage({ skipButtons: ['abbrechen', 'zurück'] })] });
 * ```
 */
export function existingPage(options: ExistingPageOptions = {}): BindPart {
  warnOfUnknownOptions('existingPage', options, existingPageOptions);
  const { skipButtons: words = ['cancel', 'back', 'previous'] } = options;
  if (!Array.isArray(words)) throw new TypeError('existingPage: "skipButtons" must be a list of words.');

  const attach: Part = (page) => {
    // `onSubmit` is promised values that passed the rules.
    if (!page.options.onSubmit) sendOnFailure(page);
    return {
      ...skipButtons(words),
      ...(options.handlersFirst !== false && handlersFirst(page)),
      ...(options.leaveUnrendered !== false && leaveUnrendered(page)),
      ...(options.adoptErrors !== false && adoptErrors(page, options.invalid)),
      ...(!options.nativeRules && ignoreAttributes(page)),
    };
  };
  return { attach };
}
