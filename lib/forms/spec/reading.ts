import type { Recipe } from '../../php/recipe.js';
import { likelySpelling } from '../../php/unknown-options.js';
import type { ServerOnlyRule, SpecWarning } from '../engine/form.js';
import type { ElementKind } from '../spec.js';
import { toSpecPath } from './spec-error.js';
import type { Tables } from './tables.js';

/** How a spec is to be read. */
export interface ReadOptions {
  /** Element kinds of your own, by the `type` that a spec gives them. */
  elements?: Readonly<Record<string, ElementKind>> | undefined;
  /** Names of rules that only the server can run. They are listed in `form.serverOnly`. */
  serverOnly?: readonly string[] | undefined;
  /**
   * Asked for each name that the tables lack. It may give a recipe for a rule, or `skip` to read on without it. The
   * plan is then of no use, but every missing name has been seen.
   */
  onMissing?(table: Exclude<keyof Tables, 'spellings'>, name: string, options?: unknown): Recipe | 'skip' | undefined;
  /** What the error for an unknown rule tells the programmer to do. */
  missingAdvice?: string | undefined;
}

/** The state of reading one spec. */
export interface Reading {
  readonly tables: Tables;
  readonly options: ReadOptions;
  /** Whether an exporter wrote the spec. Its `input_filter` is then complete, and holds only what the server runs. */
  readonly isExported: boolean;
  /** What the names of controls start with: the form's name, under `wrap_elements`. */
  readonly prefix: readonly string[];
  readonly serverOnly: ServerOnlyRule[];
  readonly warnings: SpecWarning[];
}

/** Reports what is probably a mistake of the spec's author. */
export function warn({ isExported, warnings }: Reading, at: string, problem: string, suggestion?: string): void {
  if (isExported) return;
  const path = toSpecPath(at);
  if (suggestion) warnings.push({ path, message: `${problem} Did you mean "${suggestion}"?`, suggestion });
  else warnings.push({ path, message: problem });
}

/** Reports each key of a part of the spec that nothing reads. */
export function warnOfUnknownKeys(reading: Reading, part: object, at: string, known: readonly string[]): void {
  for (const [key, value] of Object.entries(part)) {
    if (value == null || known.includes(key)) continue;
    warn(reading, `${at}.${key}`, `The key "${key}" is unknown here, and is ignored.`, likelySpelling(key, known));
  }
}

/** Reports rules that Laminas drops without a word. */
export function warnOfIgnored(reading: Reading, at: string, what: string): void {
  warn(reading, at, `Laminas ignores ${what} here, and so does this form. Declare what you need in "input_filter".`);
}

/** Lists a rule of a field in `form.serverOnly`. */
export function leaveToServer({ serverOnly }: Reading, name: string, rule: string): void {
  serverOnly.push({ name, rule });
}
