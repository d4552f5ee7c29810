// The reader of a spec that an exporter wrote. Its `input_filter` is complete already, and holds only what the server
// runs, so nothing is added to it or warned about.
import { isArray } from '../../php/types.js';
import { ruleKey } from '../../rules/rule-name.js';
import { lastOfEachCode } from '../engine/chains.js';
import { isIndex } from '../engine/naming.js';
import type { Plan } from '../engine/plan.js';
import {
  type ElementSteps,
  type Input,
  type InputFilter,
  readElement,
  readFilterKeys,
  readInputKeys,
  readRowKeys,
} from './nodes.js';
import { type BaseReading, planForm } from './plan-fields.js';
import { checkDepth, readArray, readItems, readName, readServerRule, specError } from './read-values.js';

type Spec = Record<string, unknown>;

/** Reads an input or a filter. What names no type is of `defaultType`. */
function readRules(source: unknown, at: string, defaultType: string, depth = 0): Input | InputFilter {
  checkDepth(depth, at);
  const spec = readArray(source, at);
  // A `type` that is no string is the input of a field called "type".
  const type = typeof spec.type === 'string' ? ruleKey(spec.type) : defaultType;
  if (!/inputfilter$|^collection$/.test(type))
    return { ...readInputKeys(spec, type, at), options: Object(spec.options) };

  const filter = readFilterKeys(spec, type, at);
  if (filter.serverRule) return filter;
  if (spec.each) return { ...filter, each: readRules(spec.each, `${at}.each`, 'input', depth + 1) };
  if (type.startsWith('collection')) {
    const each = readRules(spec.input_filter, `${at}.input_filter`, 'inputfilter', depth + 1);
    return { ...filter, ...readRowKeys(spec, at), each };
  }
  for (const { value, key, at: itemAt } of readItems(spec, at)) {
    // All else is what the filter says of itself.
    if (!isArray(value)) continue;
    const name = isIndex(key) ? ((value as Spec).name ?? key) : key;
    filter.inputs.set(readName(name, `${itemAt}.name`), readRules(value, itemAt, 'input', depth + 1));
  }
  return filter;
}

/** Reads a spec that has `exported`. */
export function readExport(spec: Spec, reading: BaseReading): Plan {
  if (spec.exported !== 1) {
    const isNewer = Number(spec.exported) > 1;
    specError(
      'exported',
      isNewer ? 'this was written by a newer exporter. Update xnode-sdk.' : 'expected the number 1.',
    );
  }
  const steps: ElementSteps = {
    find: reading.findElement,
    finish: (node, { elements }, inside) => ({
      ...node,
      children: readItems(elements, `${node.at}.elements`).map(({ value, at }) =>
        readElement(Object(value).spec, { ...inside, at: `${at}.spec` }, steps),
      ),
    }),
  };
  const top = { key: `${spec.name ?? ''}`, at: '', depth: 0, placeholders: [] };
  const form = readElement({ ...spec, type: 'fieldset' }, top, steps);
  const serverRule = readServerRule(spec, '', 'Form');
  const filter = readRules(serverRule ? {} : spec.input_filter, 'input_filter', 'inputfilter') as InputFilter;
  const plan = planForm(form, serverRule ? { ...filter, serverRule } : filter, reading, {
    takesAnyShape: true,
    finishOptions: (options) => ({ ...options, tidy: lastOfEachCode }),
  });
  return { ...plan, keepsEmptyFiles: true };
}
