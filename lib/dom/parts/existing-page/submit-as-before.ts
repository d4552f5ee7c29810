import type { FormResult } from '../../../forms/engine/form.js';
import type { Page, Part } from '../../core/page.js';
import { handlersFirst } from './handlers-first.js';
import { ignoreAttributes } from './native-rules.js';
import type { ExistingPageOptions } from './options.js';
import { skipButtons } from './skip-buttons.js';
import { leaveUnrendered } from './unrendered.js';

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

/** Lets through every submit that the server would accept. */
export function submitAsBefore(options: ExistingPageOptions): Part {
  const { skipButtons: words = ['cancel', 'back', 'previous'] } = options;
  if (!Array.isArray(words)) throw new TypeError('existingPage: "skipButtons" must be a list of words.');
  return (page) => {
    // `onSubmit` is promised values that passed the rules.
    if (!page.options.onSubmit) sendOnFailure(page);
    return {
      ...skipButtons(words),
      ...(options.handlersFirst !== false && handlersFirst(page)),
      ...(options.leaveUnrendered !== false && leaveUnrendered(page)),
      ...(!options.nativeRules && ignoreAttributes(page)),
    };
  };
}
