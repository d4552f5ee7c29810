import { invalidOption } from '../../options/checks.js';

/** Options for the filters that change letter case. */
export interface EncodingOptions {
  /** Only `UTF-8`, which is how text travels to the server. */
  encoding?: string | null;
}

/** Throws unless an encoding option is absent or UTF-8. */
export function requireUtf8(rule: string, encoding: unknown, option = 'encoding'): void {
  if (!/^utf-?8$/i.test(`${encoding ?? 'utf8'}`)) invalidOption(rule, option, 'UTF-8');
}
