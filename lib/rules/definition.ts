/**
 * How to make a filter or validator, as plain data that can be written out as code. `make` is a function that a module
 * exports by name. `options` holds only JSON-like values, RegExps, such functions and further recipes.
 */
export interface Recipe {
  make(options: object, maker: unknown): unknown;
  readonly options?: object | undefined;
  /**
   * For a validator that must also see a blank or absent value: makes its field's check, from the options `check`, which is
   * the recipe of the usual one, and `rule`, which is this recipe.
   */
  readonly aroundCheck?: Recipe['make'] | undefined;
}

/** The second argument of a recipe's `make`, for a rule that holds others. */
export interface Maker<Made> {
  /** Makes a recipe that stood in the options. */
  make(recipe: Recipe): Made;
}

/** A rule's options, by the names in its definition. */
export type RuleOptions = Record<string, unknown>;

/** What the reader of a spec needs to know about a filter or validator. A form that is already read needs none of it. */
export interface RuleDefinition {
  /** Its short name in Laminas. */
  readonly name: string;
  /** Makes the rule, which gives Laminas's answers. One with neither this nor `prepare` is the server's. */
  readonly make?: Recipe['make'];
  /** The names of its options. `'0'` stands for the items of a bare list. */
  readonly options?: readonly string[];
  /** Keys that Laminas reads only when they are written just so. It reads the others in any letter case. */
  readonly onlySpelled?: readonly string[];
  /** A validator's keys with underscores that Laminas reads. It ignores all others that have one. */
  readonly alsoSpelled?: readonly string[];
  /**
   * Gives the recipe, where that takes more than `make` and the options: it may translate a pattern, or read the rules
   * that the options name. `undefined` leaves the rule to the server.
   */
  prepare?(options: RuleOptions, reading: RuleReading): Recipe | undefined;
  /** Writes out options that Laminas also takes in a short form. */
  longhand?(given: RuleOptions): RuleOptions;
  /** Whether only a server can run it with these options. They are as the spec has them, unchecked. */
  needsServer?(given: RuleOptions): boolean;
  /** Whether its answers may be unlike the server's, so that an exported form leaves it to the server. */
  differsFromServer?(given: RuleOptions): boolean;
  /** What a hand-written spec gets in place of `make`, for a filter whose result in Laminas can be an oversight. */
  readonly corrected?: Recipe['make'];
}

/** What a table holds for a name: a definition, a user's factory, or a factory of ours that carries its definition. */
export type RuleEntry = RuleDefinition | (Recipe['make'] & { readonly definition?: RuleDefinition });

/** An entry's definition. A user's factory has none. */
export const definitionOf = (entry: RuleEntry): RuleDefinition | undefined =>
  typeof entry === 'function' ? entry.definition : entry;

/** The two kinds of rule, by the key that lists them in a spec. */
export type Chain = 'filters' | 'validators';

/** What the owner of a spec does for the code that reads one of its rules. */
export interface RuleReading {
  /** The rule's name as the spec writes it. */
  readonly name?: string;
  /** Reads a rule that stands in an option. It gives `undefined` for one that is left to the server. */
  nested(spec: unknown, option: string): Recipe | undefined;
  /** Reports an option that is unknown, or that Laminas ignores. `problem` is one or more whole sentences. */
  warn(option: string, problem: string, likelySpelling?: string): void;
  /** Lists an option that only a server can honour. */
  leaveToServer(option: string): void;
}
