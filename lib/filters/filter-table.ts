import { likelySpelling } from '../options/spelling.js';
import type { Recipe, RuleReading } from '../rules/definition.js';
import { optionNamed, unknownOption } from '../rules/option-names.js';
import type { Filter, FilterTable } from './types.js';

/** What the reader of a spec needs to know about one of our filters. */
export interface FilterDescription {
  readonly make: (options: never) => Filter;
  /** Left out for a filter that has no options. */
  readonly optionNames?: readonly string[];
  /** The only spellings that Laminas reads. Left out where it reads any letter case, with or without underscores. */
  readonly serverSpellings?: readonly string[];
  /** Whether only a server can run the filter with these options. They are as the spec has them, unchecked. */
  readonly needsServer?: (options: Record<string, unknown>, isExported: boolean) => boolean;
  /** Gives a leaner recipe than `make` with the options, or reads the filters that they name. */
  readonly lower?: (options: Record<string, unknown>, reading: RuleReading) => Recipe | undefined;
}

/** An entry of a table. One of ours has a description, and a user's factory has none. */
export type FilterEntry = FilterTable[string] & { readonly description?: FilterDescription };

/** A table whose entries are factories, as a user's are, that also carry their descriptions. */
export function filterTable<Name extends string>(
  descriptions: Record<Name, FilterDescription>,
): Readonly<Record<Name, FilterEntry>> {
  const entries = Object.entries<FilterDescription>(descriptions).map(([name, description]) => [
    name,
    Object.assign((options: never) => description.make(options), { description }),
  ]);
  return Object.fromEntries(entries);
}

/** `options` under the spellings in `optionNames`. Any other key throws, with its likely spelling. */
export function respell(rule: string, options: object, optionNames: readonly string[]): Record<string, unknown> {
  const entries = Object.entries(options).map(([key, value]) => [
    optionNamed(key, optionNames) ?? unknownOption(rule, key, optionNames, likelySpelling(key, optionNames)),
    value,
  ]);
  return Object.fromEntries(entries);
}
