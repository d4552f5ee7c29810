import { warnOfUnknownOptions } from '../../../options/spelling.js';
import type { BindPart } from '../../binding.js';
import type { Part } from '../../core/page.js';
import { keepBrowserDates } from './browser-dates.js';
import { type ExistingPageOptions, existingPageOptions } from './options.js';
import { adoptErrors } from './server-errors.js';
import { submitAsBefore } from './submit-as-before.js';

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
  const submitting = submitAsBefore(options);
  const attach: Part = (page) => {
    const own = submitting(page);
    const adopting = options.adoptErrors === false ? {} : adoptErrors(options.invalid)(page);
    return {
      ...own,
      ...keepBrowserDates(page),
      ...adopting,
      onStart() {
        own.onStart?.();
        adopting.onStart?.();
      },
    };
  };
  return { attach };
}
