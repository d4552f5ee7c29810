import { listOption } from '../options/checks.js';
import { likelySpelling } from '../options/spelling.js';
import type { Recipe, RuleDefinition } from '../rules/definition.js';
import { knownOptions } from '../rules/option-names.js';
import { givenOptions, isBareList } from '../rules/read-rule.js';
import { respellOptions } from '../rules/read-written-rule.js';
import { ruleKey } from '../rules/rule-name.js';
import { filterDefinitions } from './definitions.generated.js';
import { filterChain } from './filter-chain.js';
import type { Filter } from './types.js';
import { type InflectorOptions, inflectorWithNames } from './words/inflector.js';

/** A chain of `callbacks`, each `{ callback, priority }`, and then `filters`, each `{ name, options, priority }`. */
function chainFromSpec(options?: object): Filter {
  const given = knownOptions('FilterChain', options, 'callbacks', 'filters');
  const specs = (option: keyof typeof given) => listOption('FilterChain', option, given[option], []).map(Object);
  return filterChain([
    ...specs('callbacks').map(({ callback, priority }) => ({ filter: callback, priority })),
    ...specs('filters').map(({ name, options, priority }) => ({ filter: createFilter(name, options), priority })),
  ]);
}

/** Outside a form, these two find the filters that they name in `allFilters`. */
const withNames: Readonly<Record<string, Recipe['make']>> = {
  FilterChain: chainFromSpec,
  Inflector: (options) => inflectorWithNames(options as InflectorOptions, createFilter),
};

type FilterFactory = ((options: object) => Filter) & { readonly definition: RuleDefinition };

/** Definitions as factories that a program can call, as it can its own. */
export function filterFactories(
  definitions: Readonly<Record<string, RuleDefinition>>,
): Readonly<Record<string, FilterFactory>> {
  const entries = Object.entries(definitions).map(([name, definition]) => {
    const make = withNames[name] ?? definition.corrected ?? definition.make;
    return [name, Object.assign((options: object) => make?.(options, {}), { definition })];
  });
  return Object.fromEntries(entries);
}

/** Every filter by its Laminas name. It is marked pure so that bundlers drop it where it goes unused. */
export const allFilters = /* @__PURE__ */ filterFactories(filterDefinitions);

function entryNamed(name: string): FilterFactory {
  const key = ruleKey(String(name));
  const [, entry] = Object.entries(allFilters).find(([each]) => ruleKey(each) === key) ?? [];
  if (entry) return entry;
  const likely = likelySpelling(key, Object.keys(allFilters)) ?? 'StringTrim';
  throw new TypeError(
    `There is no filter named "${name}". Use a Laminas name such as "${likely}", or write the filter as a function.`,
  );
}

type AsyncName =
  'Compress' | 'Decompress' | `${'' | 'File'}${'En' | 'De'}crypt` | `${'' | 'File'}${'Lower' | 'Upper'}Case`;

/** The compiler knows a filter to be asynchronous by its exact short name. */
type Result<Name> = Name extends AsyncName ? Promise<unknown> : unknown;

/**
 * Makes a filter from its Laminas name and options, to use more than once. This brings every filter along.
 *
 * @example
 * ```ts
 * import { createFilter } from 'xnode-sdk/filters';
 *
 * const letters = createFilter('Alpha', { allow_white_space: true });
 * letters('Room 4b'); // => 'Room b'
 * ```
 */
export function createFilter<Name extends string>(
  name: Name,
  options?: object | null,
): (value: unknown) => Result<Name> {
  const factory = entryNamed(name);
  const { definition } = factory;
  // Outside a form there is no server whose spelling would matter.
  const given = isBareList(options)
    ? options
    : respellOptions('filters', definition, givenOptions(definition, options), () => {});
  return factory(given) as (value: unknown) => Result<Name>;
}

/**
 * Filters one value, by a Laminas filter's name and options. This brings every filter along.
 *
 * @example
 * ```ts
 * import { filter } from 'xnode-sdk/filters';
 *
 * filter('ToInt', '12 kg'); // => 12
 * ```
 */
export function filter<Name extends string>(name: Name, value: unknown, options?: object | null): Result<Name> {
  return createFilter(name, options)(value);
}
