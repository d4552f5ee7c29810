import type { Reading } from '../reading.js';
import { toSpecPath } from '../spec-error.js';

/** Reports what is probably a mistake of the spec's author. */
export function warn({ warnings }: Reading, at: string, problem: string, suggestion?: string): void {
  const path = toSpecPath(at);
  if (suggestion) warnings.push({ path, message: `${problem} Did you mean "${suggestion}"?`, suggestion });
  else warnings.push({ path, message: problem });
}

/** Reports rules that Laminas drops without a word. */
export function warnOfIgnored(reading: Reading, at: string, what: string): void {
  warn(reading, at, `Laminas ignores ${what} here, and so does this form. Declare what you need in "input_filter".`);
}
