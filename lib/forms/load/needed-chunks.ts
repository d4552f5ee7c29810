// Which chunks a spec needs, told from its names before it is read, so that all of them are fetched at once. A name that
// only looks like a rule's costs a chunk too many. Xnode\Core\Page\Needs does the same for the view helpers.
import { plainRegExp } from '../../php/pcre/plain-pattern.js';
import type { Chain } from '../../rules/definition.js';
import { ruleKey } from '../../rules/rule-name.js';
import { elementKey, findOwnKind, type Tables } from '../spec/tables.js';
import type { ElementKind } from '../spec.js';
import { chunkByName } from './names.generated.js';

/** Far more than the reader takes, so it will refuse a spec whose walk ends here. */
const maxDepth = 400;

/** Where a part of a spec stands. */
interface Place {
  /** The keys that lead to it, from the nearest. */
  readonly keys: readonly string[];
  /** The nearest list of rules around it. */
  readonly chain?: Chain | undefined;
  /** Whether it is among an Inflector's options, where bare text names a filter. */
  readonly isInInflector?: boolean | undefined;
}

/** The built-in names of a table, as Laminas spells them. */
export const builtInNames = (table: keyof Tables): string[] => Object.keys(chunkByName[table]);

export function neededChunks(spec: unknown, ownKinds?: Readonly<Record<string, ElementKind>>): string[] {
  const needed = new Set(Object(spec).exported ? [] : ['hand-written']);
  const names = { validators: new Set(), filters: new Set(), elements: new Set(), inputs: new Set() };
  // A spec may hold itself, and may use one part in several places.
  const seen = new Map<unknown, Set<string>>();
  let isTooDeep = false;

  function visit(value: unknown, place: Place): void {
    const { keys, chain } = place;
    const [key = ''] = keys;
    // A message that is still to be filled in or cut. An exporter finishes all that it can.
    if (/message_?length/i.test(key) || (typeof value === 'string' && /%\w+%/.test(value))) needed.add('messages');
    if (typeof value === 'string' && place.isInInflector) names.filters.add(ruleKey(value));
    isTooDeep ||= keys.length > maxDepth;
    const roles = seen.get(value) ?? new Set();
    if (typeof value !== 'object' || !value || isTooDeep || roles.has(`${chain} ${key}`)) return;
    seen.set(value, roles.add(`${chain} ${key}`));

    const given = value as Record<string, unknown>;
    const defaultType = keys[2] === 'fieldsets' ? 'fieldset' : 'text';
    const isElement = key === 'spec' || key === 'target_element';
    const part: Record<string, unknown> = {
      ...((isElement && findOwnKind(ownKinds, `${given.type ?? defaultType}`)?.(given)) || given),
    };
    const { name, type, options } = part;
    const rule = chain && typeof name === 'string' ? ruleKey(name) : undefined;
    if (rule && part.server_only === true && !part.advice) return;
    if (chain && rule && !(rule === 'regex' && plainRegExp(Object(options).pattern))) names[chain].add(rule);
    if (typeof type === 'string' && key !== 'attributes' && key !== 'options') {
      names[isElement ? 'elements' : 'inputs'].add(elementKey(type));
    }
    for (const [innerKey, inner] of Object.entries(part)) {
      visit(inner, {
        keys: [innerKey, ...keys],
        chain: innerKey === 'filters' || innerKey === 'validators' ? innerKey : chain,
        isInInflector: place.isInInflector || rule === 'inflector',
      });
    }
  }

  visit(spec, { keys: [] });
  for (const [table, chunks] of Object.entries(chunkByName)) {
    for (const [name, chunk] of Object.entries(chunks)) {
      if (chunk !== 'core' && names[table as keyof Tables].has(ruleKey(name))) needed.add(chunk);
    }
  }
  return [...needed];
}
