import { ruleKey } from '../../rules/rule-name.js';
import type { RuleSet, Rules, Tables } from '../spec/tables.js';
import { elementLoaders, inputLoaders } from './element-loaders.js';
import { exportedElementLoaders } from './exported-elements.js';
import { filterLoaders } from './filter-loaders.js';
import type { Loaders } from './loaders.js';
import { validatorLoaders } from './validator-loaders.js';

/** Imports what one name stands for. */
export type Loader = () => Promise<RuleSet>;

const aliases = new Map([
  ['bic', 'businessidentifiercode'],
  ['collectioninputfilter', 'collection'],
  ['element', 'text'],
  ['float', 'isfloat'],
  ['isfloatisfloat', 'isfloat'],
  ['hash', 'csrf'],
  ['int', 'isint'],
]);

function loaderIn(loaders: Loaders<unknown>, kind: keyof RuleSet, key: string): Loader | undefined {
  // The validators of files also go by their names without `File`.
  const asFileRule = kind === 'validators' ? `file${key}` : '';
  const known = [key, asFileRule, aliases.get(key) ?? ''].find((each) => Object.hasOwn(loaders, each));
  const load = known ? loaders[known] : undefined;
  return load && (async () => ({ [kind]: { [key]: await load() } }));
}

/** How to import a built-in rule, element or input by any spelling of its name. `undefined` when there is no such one. */
export function findLoader(table: keyof Tables, name: string, isExported?: boolean): Loader | undefined {
  const key = ruleKey(name);
  if (table === 'validators') return loaderIn(validatorLoaders, 'validators', key);
  if (table === 'elements') {
    const bare = isExported ? loaderIn(exportedElementLoaders, 'elementTypes', key) : undefined;
    return bare ?? loaderIn(elementLoaders, 'elementTypes', key);
  }
  if (table === 'inputs') return loaderIn(inputLoaders, 'inputTypes', key);
  const [, load] = filterLoaders.find(([keys]) => keys.includes(key)) ?? [];
  return load && (async () => ({ filters: await load() }));
}

/** The keys of the built-in validators or filters. */
export function ruleKeysOf(chain: keyof Rules): string[] {
  return chain === 'filters' ? filterLoaders.flatMap(([keys]) => keys) : Object.keys(validatorLoaders);
}
