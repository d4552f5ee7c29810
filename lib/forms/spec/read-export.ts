// The reader of a spec that an exporter wrote. Its `input_filter` is complete already, and holds only what the server
// runs, so nothing is added to it or warned about.
import { isArray, isEmpty } from '../../php/types.js';
import { ruleKey } from '../../rules/rule-name.js';
import { lastOfEachCode } from '../engine/chains.js';
import { isIndex } from '../engine/naming.js';
import type { Plan } from '../engine/plan.js';
import { describeElement, type ElementNode, type Input, type InputFilter } from './nodes.js';
import { type BaseReading, planForm } from './plan-fields.js';
import { checkDepth, readArray, readInteger, readItems, readName, readServerRule, readText } from './read-values.js';
import { specError } from './spec-error.js';

type Spec = Record<string, unknown>;

/** Where an element stands: its key, its place in the spec, and the placeholders of the collections around it. */
type Position = { key: string; at: string; depth: number; placeholders: readonly string[] };

function readElement(given: Spec, { key, at, depth, placeholders }: Position, reading: BaseReading): ElementNode {
  checkDepth(depth, at);
  const { spec, type } = reading.findElement(given, 'text', at);
  const element = describeElement({ key, type, at }, spec, placeholders);
  const inside = { depth: depth + 1, placeholders };
  const children = readItems(spec.elements, `${at}.elements`).map((entry) => {
    const at = `${entry.at}.spec`;
    const child = readArray(Object(entry.value).spec, at);
    return readElement(child, { ...inside, key: readName(child.name, `${at}.name`), at }, reading);
  });
  const { placeholder, options } = element;
  if (!placeholder || !options.target_element) return { element, type, at, children };
  const row = { key: placeholder, at: `${at}.options.target_element`, placeholders: [...placeholders, placeholder] };
  const target = readElement(readArray(options.target_element, row.at), { ...inside, ...row }, reading);
  return { element, type, at, children, target };
}

function readInput(spec: Spec, type: string, at: string): Input {
  const allowEmpty = !isEmpty(spec.allow_empty);
  return {
    type,
    at,
    required: 'required' in spec ? !isEmpty(spec.required) : !allowEmpty,
    allowEmpty,
    continueIfEmpty: !isEmpty(spec.continue_if_empty),
    breakOnFailure: !isEmpty(spec.break_on_failure),
    errorMessage: readText(spec.error_message, `${at}.error_message`),
    messages: Object(spec.messages),
    fallback: spec.fallback_value,
    options: Object(spec.options),
    filters: readItems(spec.filters, `${at}.filters`),
    validators: readItems(spec.validators, `${at}.validators`),
    serverRule: readServerRule(spec, at, 'Input'),
  };
}

/** Reads an input or a filter. What names no type is of `defaultType`. */
function readRules(source: unknown, at: string, defaultType: string, depth = 0): Input | InputFilter {
  checkDepth(depth, at);
  const spec = readArray(source, at);
  // A `type` that is no string is the input of a field called "type".
  const type = typeof spec.type === 'string' ? ruleKey(spec.type) : defaultType;
  if (!/inputfilter$|^collection$/.test(type)) return readInput(spec, type, at);

  const inputs = new Map<string, Input | InputFilter>();
  const serverRule = readServerRule(spec, at, 'InputFilter');
  const filter = { type, at, inputs, ifPresent: spec.if_present === true, serverRule } as InputFilter;
  if (serverRule) return filter;
  if (spec.each) return { ...filter, each: readRules(spec.each, `${at}.each`, 'input', depth + 1) };
  if (type.startsWith('collection')) {
    return {
      ...filter,
      type: 'collection',
      each: readRules(spec.input_filter, `${at}.input_filter`, 'inputfilter', depth + 1),
      required: !isEmpty(spec.required),
      requiredMessage: readText(spec.required_message, `${at}.required_message`),
      count: readInteger(spec.count, `${at}.count`),
    };
  }
  for (const { value, key, at: itemAt } of readItems(spec, at)) {
    // All else is what the filter says of itself.
    if (!isArray(value)) continue;
    const name = isIndex(key) ? ((value as Spec).name ?? key) : key;
    inputs.set(readName(name, `${itemAt}.name`), readRules(value, itemAt, 'input', depth + 1));
  }
  return filter;
}

/** Reads a spec that has `exported`. */
export function readExport(spec: Spec, reading: BaseReading): Plan {
  if (spec.exported !== 1) specError('exported', 'this was written by a newer exporter. Update xnode-sdk.');
  const top = { key: `${spec.name ?? ''}`, at: '', depth: 0, placeholders: [] };
  const form = readElement({ ...spec, type: 'fieldset' }, top, reading);
  const serverRule = readServerRule(spec, '', 'Form');
  const filter = readRules(serverRule ? {} : spec.input_filter, 'input_filter', 'inputfilter') as InputFilter;
  const plan = planForm(form, serverRule ? { ...filter, serverRule } : filter, reading, {
    takesAnyShape: true,
    finishOptions: (options) => ({ ...options, tidy: lastOfEachCode }),
  });
  return { ...plan, keepsEmptyFiles: true };
}
