import { ruleKey } from '../php/rule-name.js';
import { isArray, isEmpty } from '../php/types.js';
import {
  checkDepth,
  isIndex,
  readArray,
  readFlag,
  readInteger,
  readItems,
  readName,
  readText,
  specError,
} from './spec-reading.js';

/** A filter or validator as the spec has it, with its place there. */
export type RuleSource = readonly [spec: unknown, at: string, ...rest: unknown[]];

/** The rules for one value. */
export interface Input {
  readonly type: 'input' | 'arrayinput' | 'fileinput';
  readonly at: string;
  readonly required: boolean;
  readonly allowEmpty?: boolean | undefined;
  readonly continueIfEmpty?: boolean | undefined;
  readonly breakOnFailure?: boolean | undefined;
  readonly errorMessage?: string | undefined;
  /** `undefined` for none. `null` is a fallback like any other. */
  readonly fallback?: unknown;
  readonly filters: readonly RuleSource[];
  readonly validators: readonly RuleSource[];
}

/** The rules for the fields of a fieldset, or of each row of a collection. */
export interface InputFilter {
  readonly type: 'inputfilter' | 'optionalinputfilter' | 'collection';
  readonly at: string;
  readonly inputs: ReadonlyMap<string, Input | InputFilter>;
  readonly required?: boolean | undefined;
  readonly requiredMessage?: string | undefined;
  readonly count?: number | undefined;
}

function readType(spec: Record<string, unknown>, at: string, fallback: string): string {
  // A `type` that is no string is the input of a field called "type".
  const type = typeof spec.type === 'string' ? ruleKey(spec.type).replace(/^(collection)inputfilter$/, '$1') : fallback;
  return /^((array|file)?input|(optional)?inputfilter|collection)$/.test(type)
    ? type
    : specError(`${at}.type`, `"${spec.type}" is not one of Laminas's own inputs or input filters.`);
}

/** Reads one field's rules. */
export function readInput(source: unknown, at: string): Input {
  const spec = readArray(source, at);
  const flag = (name: string): boolean | undefined => readFlag(spec[name], `${at}.${name}`);
  // Laminas skips keys that it doesn't know. One that holds an array is a misspelt chain or a nested field's rules.
  for (const [item, itemAt, key] of readItems(spec, at)) {
    if (isArray(item) && !isEmpty(item) && !/^(filters|validators|fallback_value)$/.test(key)) {
      specError(itemAt, 'an input has no such key. For a fieldset, add "type": "InputFilter" beside it.');
    }
  }
  const allowEmpty = flag('allow_empty');
  return {
    type: readType(spec, at, 'input') as Input['type'],
    at,
    required: flag('required') ?? (spec.required !== null && !allowEmpty),
    allowEmpty,
    continueIfEmpty: flag('continue_if_empty'),
    breakOnFailure: flag('break_on_failure'),
    errorMessage: readText(spec.error_message, `${at}.error_message`),
    fallback: spec.fallback_value,
    filters: readItems(spec.filters, `${at}.filters`),
    validators: readItems(spec.validators, `${at}.validators`),
  };
}

/** Laminas's merge: the second input's flags, both chains, and the type and fallback of the one that is `kept`. */
export const mergeInputs = (first: Input, second: Input, kept = first): Input => ({
  ...second,
  type: kept.type,
  fallback: kept.fallback,
  filters: [...first.filters, ...second.filters],
  validators: [...first.validators, ...second.validators],
});

/** Reads `input_filter`, or a filter nested in it. */
export function readInputFilter(source: unknown, at: string, depth = 0): InputFilter {
  checkDepth(depth, at);
  const spec = readArray(source, at);
  const type = readType(spec, at, 'inputfilter') as InputFilter['type'];
  if (type === 'collection') {
    return {
      type,
      at,
      inputs: readInputFilter(spec.input_filter, `${at}.input_filter`, depth + 1).inputs,
      required: readFlag(spec.required, `${at}.required`),
      requiredMessage: readText(spec.required_message, `${at}.required_message`),
      count: readInteger(spec.count, `${at}.count`),
    };
  }
  const inputs = new Map<string, Input | InputFilter>();
  for (const [item, itemAt, key] of readItems(spec, at)) {
    if (typeof item === 'string' && (key === 'type' || key === 'name')) continue;
    const child = readArray(item, itemAt);
    const name = readName(isIndex(key) ? (child.name ?? (Array.isArray(spec) ? '' : key)) : key, `${itemAt}.name`);
    const read = readType(child, itemAt, 'input').endsWith('input') ? readInput : readInputFilter;
    const input = read(child, itemAt, depth + 1);
    const earlier = inputs.get(name);
    inputs.set(name, earlier && 'filters' in earlier && 'filters' in input ? mergeInputs(earlier, input) : input);
  }
  return { type, at, inputs };
}
