import type { Recipe } from '../../rules/definition.js';
import type { ServerOnlyRule, SpecWarning } from '../engine/form.js';
import type { Plan, Selection } from '../engine/plan.js';
import type { ElementKind } from '../spec.js';
import type { ElementNode, InputFilter } from './nodes.js';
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
  onMissing?(table: keyof Tables, name: string, options?: unknown): Recipe | 'skip' | undefined;
  /** What the error for an unknown rule tells the programmer to do. */
  missingAdvice?: string | undefined;
}

/** A part of a spec whose keys are all known. */
export type SpecPart = 'entry' | 'flags' | 'input' | 'collection' | 'rule';

/** The steps of reading that only a spec written by a person needs: finding its mistakes, and finishing its filter. */
export interface HandWritten {
  adviceFor(table: 'validators' | 'filters' | 'elements', name: string, reading: Reading): string;
  checkElement(spec: Record<string, unknown>, node: ElementNode, reading: Reading): void;
  checkKeys(part: SpecPart, spec: object, at: string, reading: Reading): void;
  finishFilter(form: ElementNode, declared: InputFilter | undefined, reading: Reading): InputFilter | undefined;
  readGroup(group: unknown, plan: Plan): Selection | undefined;
  warn(reading: Reading, at: string, problem: string, suggestion?: string): void;
}

/** The state of reading one spec. */
export interface Reading {
  readonly tables: Tables;
  readonly options: ReadOptions;
  /** Absent when an exporter wrote the spec. Its `input_filter` is then complete, and holds only what the server runs. */
  readonly handWritten: HandWritten | undefined;
  /** What the names of controls start with: the form's name, under `wrap_elements`. */
  readonly prefix: readonly string[];
  readonly serverOnly: ServerOnlyRule[];
  readonly warnings: SpecWarning[];
}

/** Lists a rule of a field in `form.serverOnly`. */
export function leaveToServer({ serverOnly }: Reading, name: string, rule: string): void {
  serverOnly.push({ name, rule });
}
