import { plainRegExp } from '../../php/pcre/plain-pattern.js';
import type { Tables } from '../spec/tables.js';
import { type Part, partsOf } from './parts-of.js';

/** A name in a spec, with the table that should hold it. */
export type Name = readonly [table: keyof Tables, name: string];

const holdsValidator = ['validator', 'hostnameValidator', 'ipValidator'];

function nameIn(part: Part, key: string, parentKey: string): readonly [keyof Tables, unknown] | undefined {
  if (parentKey === 'validators' || parentKey === 'filters')
    return part.server_only && !part.advice ? undefined : [parentKey, part.name];
  if (holdsValidator.includes(key)) return ['validators', part.name];
  if (key === 'spec' || key === 'target_element') return ['elements', part.type ?? 'text'];
  return key === 'options' || key === 'attributes' ? undefined : ['inputs', part.type];
}

/**
 * The names that a spec seems to use, found without reading it, so that the reader and the rules can be fetched at the
 * same time. The reader has the last word: a name that is missed here only costs a further round trip.
 */
export function guessNames(spec: unknown): Name[] {
  const names: Name[] = [];
  for (const [part, [key, parentKey]] of partsOf(spec)) {
    const [table, name] = nameIn(part, key, parentKey) ?? [];
    const isPlainRegex = typeof name === 'string' && /regex$/i.test(name) && plainRegExp(Object(part.options).pattern);
    if (table && typeof name === 'string' && !isPlainRegex) names.push([table, name]);
  }
  return names;
}
