import type { SpecWarning } from '../../forms/engine/form.js';

/** A warning as one line, worded like the error for a mistake in a spec. */
export function warningText({ path, message }: SpecWarning): string {
  return `Form spec, at ${path || 'the top'}: ${message}`;
}
