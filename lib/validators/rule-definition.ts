import type { Recipe, RuleReading } from '../rules/definition.js';
import type { OptionSpellings } from '../rules/respell-options.js';
import type { Rule, Translator } from './types.js';

/** What the reader of specs needs to know about a validator. A form that is already read needs only its `make`. */
export interface RuleDefinition extends Partial<OptionSpellings> {
  /** Its short name in Laminas. */
  readonly name: string;
  /** Makes the rule from options that are spelled rightly. A rule with neither this nor `lower` is the server's. */
  readonly make?: Recipe['make'];
  /** Does the work that a page can be spared, such as translating a pattern. `undefined` leaves the rule to the server. */
  lower?(options: Record<string, unknown>, reading: RuleReading): Recipe | undefined;
}

/** What the owner of a rule, such as a form, decides for it. */
export interface Host {
  translator?: Translator;
  /** Told of an option that only a server can honour, which is then left out. Without this, such an option throws. */
  onServerOnly?(option: string): void;
}

/** What a table's factory may ask of the look-up that called it. */
export interface Scope extends Host {
  /** The rule for a nested `{ name, options }`. Anything else is handed back for the factory to check. */
  nested(spec: unknown): Rule;
}

/** Factories by Laminas name, in any spelling. Each checks its own options. */
export type ValidatorTable = Readonly<Record<string, (options: never, scope: Scope) => Rule>>;

/** What a table holds for a name: a definition, a user's factory, or a factory that carries its definition. */
export type ValidatorEntry = RuleDefinition | (ValidatorTable[string] & { readonly definition?: RuleDefinition });
