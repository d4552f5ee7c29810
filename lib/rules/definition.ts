/**
 * How to make a filter or validator, as plain data that can be written out as code. `make` is a function that a module
 * exports by name. `options` holds only JSON-like values, RegExps, such functions and further recipes.
 */
export interface Recipe {
  readonly make: (options: never, maker: never) => unknown;
  readonly options?: object | undefined;
}

/** The second argument of a recipe's `make`, for a rule that holds others. */
export interface Maker<Made> {
  /** Makes a recipe that stood in the options. */
  make(recipe: Recipe): Made;
}

/** What the owner of a spec does for the code that reads one of its rules. */
export interface RuleReading {
  /** Reads a rule that stands in an option. It gives `undefined` for one that is left to the server. */
  nested(spec: unknown, option: string): Recipe | undefined;
  /** Reports an option that is unknown, or that Laminas ignores. `problem` is one or more whole sentences. */
  warn(option: string, problem: string, likelySpelling?: string): void;
  /** Lists an option that only a server can honour or, without a name, the whole rule. */
  leaveToServer(option?: string): void;
  /** Whether an exporter wrote the spec, so that its messages are the server's finished ones. */
  readonly isExported: boolean;
}
