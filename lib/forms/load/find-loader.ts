import { ruleKey } from '../../rules/rule-name.js';
import type { RuleSet, Rules, Tables } from '../spec/tables.js';
import { exportedElementLoaders } from './exported-elements.js';
import { loaders } from './loaders.generated.js';

/** Imports what one name stands for. */
export type Loader = () => Promise<RuleSet>;

const kinds = { validators: 'validators', filters: 'filters', elements: 'elementTypes', inputs: 'inputTypes' };

/** How to import a built-in rule, element or input by any spelling of its name. `undefined` when there is no such one. */
export function findLoader(table: keyof Tables, name: string, isExported?: boolean): Loader | undefined {
  const key = ruleKey(name);
  const [[first = key] = [], whole] = loaders[table].find(([keys]) => keys.includes(key)) ?? [];
  const load = whole && ((table === 'elements' && isExported && exportedElementLoaders[first]) || whole);
  return load && (async () => ({ [kinds[table]]: { [key]: await load() } }));
}

/** The keys of the built-in validators or filters. */
export function ruleKeysOf(chain: keyof Rules): string[] {
  return loaders[chain].flatMap(([keys]) => keys);
}
