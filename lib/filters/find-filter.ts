import { objectOption } from '../php/options.js';
import { ruleKey } from '../php/rule-name.js';
import type { Filter, FilterTable } from './types.js';

/**
 * Makes the filter that `table` holds under any spelling of `name`, or gives `undefined` if it holds none.
 * The factories read snake_case options themselves, and some also take a list.
 */
export function findFilter(table: FilterTable, name: string, options?: unknown): Filter | undefined {
  const key = ruleKey(name);
  const [, factory] = Object.entries(table).find(([each]) => ruleKey(each) === key) ?? [];
  return factory?.(
    (Array.isArray(options) && options.length ? options : objectOption(name, 'options', options)) as never,
  );
}
