import { objectOption } from '../options/checks.js';
import { likelySpelling } from '../options/spelling.js';
import type { Recipe, RuleReading } from '../rules/definition.js';
import { type FilterEntry, respell } from './filter-table.js';

/**
 * Reads one filter of a spec into a recipe. It gives `undefined` for a filter that is left to the server, and throws a
 * `TypeError` for an option that the filter lacks.
 */
export function readFilter(entry: FilterEntry, name: string, given: unknown, reading: RuleReading): Recipe | undefined {
  const { description } = entry;
  const isBareList = Array.isArray(given) && given.length > 0;
  if (isBareList) return { make: description?.make ?? entry, options: given };
  const options = objectOption(name, 'options', given);
  if (!description) return { make: entry, options };

  const { make, optionNames, serverSpellings, needsServer, lower } = description;
  if (needsServer?.(options, reading.isExported)) {
    reading.leaveToServer();
    return undefined;
  }
  const known = optionNames ? respell(name, options, optionNames) : {};
  for (const key of Object.keys(options)) {
    if (!optionNames) reading.warn(key, `${name} has no options, so "${key}" is ignored.`);
    else if (serverSpellings?.includes(key) === false) {
      const problem = `Laminas doesn't read "${key}" for ${name}, so the server isn't applying it.`;
      reading.warn(key, problem, likelySpelling(key, serverSpellings));
    }
  }
  if (lower) return lower(known, reading);
  return Object.keys(known).length ? { make, options: known } : { make };
}
