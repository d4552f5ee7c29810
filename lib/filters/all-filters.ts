import { listOption, objectOption } from '../options/checks.js';
import { likelySpelling } from '../options/spelling.js';
import { knownOptions } from '../rules/option-names.js';
import { ruleKey } from '../rules/rule-name.js';
import { everydayFilters } from './everyday-filters.js';
import { filterChain } from './filter-chain.js';
import { type FilterEntry, filterTable, respell } from './filter-table.js';
import { addressFilters } from './tables/address-filters.js';
import { compressionFilters } from './tables/compression-filters.js';
import { dateFilters } from './tables/date-filters.js';
import { dateSelectFilters } from './tables/date-select-filters.js';
import { encryptionFilters } from './tables/encryption-filters.js';
import { fileFilters } from './tables/file-filters.js';
import { htmlEntityFilters } from './tables/html-entity-filters.js';
import { localeFilters } from './tables/locale-filters.js';
import { describeChain, describeInflector } from './tables/nesting-filters.js';
import { patternFilters } from './tables/pattern-filters.js';
import { tagFilters } from './tables/tag-filters.js';
import { textFilters } from './tables/text-filters.js';
import { trimFilters } from './tables/trim-filters.js';
import { valueFilters } from './tables/value-filters.js';
import { wordFilters } from './tables/word-filters.js';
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

/** Every filter, by its Laminas short name. */
export const allFilters: Readonly<Record<string, FilterEntry>> = {
  ...everydayFilters,
  ...addressFilters,
  ...compressionFilters,
  ...dateFilters,
  ...dateSelectFilters,
  ...encryptionFilters,
  ...fileFilters,
  ...htmlEntityFilters,
  ...localeFilters,
  ...patternFilters,
  ...tagFilters,
  ...textFilters,
  ...trimFilters,
  ...valueFilters,
  ...wordFilters,
  // Outside a form, these two find the filters that they name in this table.
  ...filterTable({
    FilterChain: describeChain(chainFromSpec),
    Inflector: describeInflector((options: InflectorOptions) => inflectorWithNames(options, createFilter)),
  }),
};

function entryNamed(name: string): FilterEntry {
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
  const entry = entryNamed(name);
  if (Array.isArray(options) && options.length) return entry(options as never) as never;
  const given = objectOption(name, 'options', options);
  const optionNames = entry.description?.optionNames;
  return entry((optionNames ? respell(name, given, optionNames) : given) as never) as never;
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
