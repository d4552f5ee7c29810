import { warnOfUnknownOptions } from '../../../options/spelling.js';
import type { BindPart } from '../../binding.js';
import type { Part } from '../../core/page.js';
import { keepBrowserDates } from '../dates.js';
import { legacyEncoding, phpNames } from '../php-input.js';
import { filledFields } from './filled-fields.js';
import { htmxRequests } from './htmx.js';
import { adoptErrors } from './server-errors.js';
import { type ExistingPageOptions, existingPageOptions, submitAsBefore } from './submit-as-before.js';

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
  const parts = [
    submitAsBefore(options),
    filledFields(options),
    keepBrowserDates,
    phpNames,
    legacyEncoding,
    htmxRequests,
  ];
  if (options.adoptErrors !== false) parts.push(adoptErrors(options));
  const attach: Part = (page) => parts.flatMap((part) => part(page));
  return { attach };
}
