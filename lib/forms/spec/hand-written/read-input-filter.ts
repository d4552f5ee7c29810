import { isArray } from '../../../php/types.js';
import { ruleKey } from '../../../rules/rule-name.js';
import { isIndex } from '../../engine/naming.js';
import { type Input, type InputFilter, readFilterKeys, readInputKeys, readRowKeys } from '../nodes.js';
import { checkDepth, readArray, readItems, readName, specError } from '../read-values.js';
import type { Reading } from '../reading.js';
import { checkKeys } from './check-keys.js';

function readType(spec: Record<string, unknown>, at: string, fallback: string): string {
  // A `type` that is no string is the input of a field called "type".
  const type = typeof spec.type === 'string' ? ruleKey(spec.type).replace(/^(collection)inputfilter$/, '$1') : fallback;
  if (/^((array|file)?input|(optional)?inputfilter|collection)$/.test(type)) return type;
  // The server needs this one for RequiredIf, which the page runs in any filter.
  if (type === 'xnodelaminasvalidatorconditionalinputfilter') return 'inputfilter';
  if (spec.server_only) return fallback;
  return specError(`${at}.type`, `"${spec.type}" is not one of Laminas's own inputs or input filters.`);
}

/** Reads one field's rules. What it doesn't say is taken from `defaults`. */
export function readInput(source: unknown, at: string, reading: Reading, defaults?: Input): Input {
  const spec = readArray(source, at);
  checkKeys('input', spec, at, reading);
  return readInputKeys(spec, readType(spec, at, defaults?.type ?? 'input'), at, defaults);
}

/** Laminas's merge: the second input's flags, both chains, and the type and fallback of the one that is `kept`. */
export const mergeInputs = (first: Input, second: Input, kept = first): Input => ({
  ...second,
  type: kept.type,
  fallback: kept.fallback,
  filters: [...first.filters, ...second.filters],
  validators: [...first.validators, ...second.validators],
  serverRule: second.serverRule ?? first.serverRule,
});

function readChild(source: unknown, at: string, reading: Reading, depth: number): Input | InputFilter {
  const isInput = readType(readArray(source, at), at, 'input').endsWith('input');
  return isInput ? readInput(source, at, reading) : readInputFilter(source, at, reading, depth + 1);
}

/** Reads `input_filter`, or a filter nested in it. */
export function readInputFilter(source: unknown, at: string, reading: Reading, depth = 0): InputFilter {
  checkDepth(depth, at);
  const spec = readArray(source, at);
  const filter = readFilterKeys(spec, readType(spec, at, 'inputfilter'), at);
  const { inputs } = filter;
  if (filter.serverRule) return filter;
  if (filter.type === 'collection') {
    checkKeys('collection', spec, at, reading);
    const row = readInputFilter(spec.input_filter, `${at}.input_filter`, reading, depth + 1);
    return { ...filter, ...readRowKeys(spec, at), inputs: row.inputs, each: row };
  }
  for (const { value, at: itemAt, key } of readItems(spec, at)) {
    if (!isArray(value) && ['type', 'name', 'if_present', 'server_only'].includes(key)) continue;
    const given = isIndex(key) ? (readArray(value, itemAt).name ?? (Array.isArray(spec) ? '' : key)) : key;
    const name = readName(given, `${itemAt}.name`);
    const input = readChild(value, itemAt, reading, depth);
    const earlier = inputs.get(name);
    inputs.set(name, earlier && 'filters' in earlier && 'filters' in input ? mergeInputs(earlier, input) : input);
  }
  return filter;
}
