import type { Chain, Recipe } from '../../rules/definition.js';
import type { Plan } from '../engine/plan.js';
import type { ElementKind } from '../spec.js';
import type { BaseReading } from './plan-fields.js';

/** How a spec is to be read. */
export interface ReadOptions {
  /** Element kinds of your own, by the `type` that a spec gives them. */
  elements?: Readonly<Record<string, ElementKind>> | undefined;
  /** Names of rules that only the server can run. They are listed in `form.serverOnly`. */
  serverOnly?: readonly string[] | undefined;
  /** Asked for each rule that the tables lack. */
  supplyRule?(chain: Chain, name: string, options: unknown): Recipe | undefined;
  /** What the error for an unknown name tells the programmer to do, where the usual words don't fit. */
  explainUnknown?(table: Chain | 'elements', name: string): string | undefined;
}

/** A part of a spec whose keys are all known. */
export type SpecPart = 'entry' | 'flags' | 'input' | 'collection' | 'rule';

/** The reader of a spec that a person wrote, with the steps that the reading of its rules calls back. */
export interface HandWritten {
  explainUnknown(table: Chain | 'elements', name: string, reading: Reading): string;
  read(spec: Record<string, unknown>, reading: Reading): Plan;
  checkKeys(part: SpecPart, spec: object, at: string, reading: Reading): void;
  warn(reading: Reading, at: string, problem: string, suggestion?: string): void;
}

/** The state of reading a spec whose rules are checked, and may be the user's own. */
export interface Reading extends BaseReading {
  readonly options: ReadOptions;
  /** Absent when an exporter wrote the spec. */
  readonly handWritten: HandWritten | undefined;
}
