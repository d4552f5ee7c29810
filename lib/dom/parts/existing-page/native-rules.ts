import type { Hooks } from '../../core/hooks.js';
import { findField, type Page } from '../../core/page.js';

/**
 * Laminas renders attributes that it doesn't enforce, so for a field of the spec only the spec counts. What the page
 * added itself, a control or a custom validity, holds if it held before. Half-typed text would be lost, so it counts.
 */
export function ignoreAttributes(page: Page): Partial<Hooks> {
  const wasUnvalidated = page.dom.hasAttribute('novalidate');
  return {
    excuses(control) {
      const { badInput, customError } = control.validity ?? {};
      const isInSpec = findField(page, control)?.model && !customError;
      return (!badInput && (wasUnvalidated || !!isInSpec)) || undefined;
    },
  };
}
