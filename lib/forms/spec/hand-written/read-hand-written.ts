// The reader of a spec that a person wrote. It reads the spec as a Laminas form factory does, finds its mistakes, and
// completes its `input_filter` with what the elements imply.
import type { ValuePlan } from '../../engine/check-value.js';
import type { FieldNode } from '../../engine/field-node.js';
import { namingOf } from '../../engine/naming.js';
import type { FieldPlan, Plan, Selection } from '../../engine/plan.js';
import { select } from '../../engine/selection.js';
import { type ElementNode, type ElementSteps, type InputFilter, type Position, readElement } from '../nodes.js';
import { emptyRule, findLink, type InputOptions, planForm, type ReadInput } from '../plan-fields.js';
import { readArray, readInteger, readItems, readName, readServerRule, specError, zendAdvice } from '../read-values.js';
import type { HandWritten, Reading } from '../reading.js';
import { checkElement, checkKeys, warn } from './check-keys.js';
import { explainUnknown } from './explain-unknown.js';
import { finishFilter } from './finish-filter.js';
import { readInputFilter } from './read-input-filter.js';

const stepsFor = (reading: Reading): ElementSteps => ({
  find: reading.findElement,
  finish(started, spec, inside) {
    const { input_filter_spec: rules } = started.element.options;
    const providedAt = `${started.at}.options.input_filter_spec`;
    const provided = started.isProvider || rules != null ? readInputFilter(rules, providedAt, reading) : undefined;
    const node = { ...started, input: spec.input, provided, children: readChildren(spec, inside, reading) };
    checkElement(spec, node, reading);
    return node;
  },
});

function readChildren(spec: Record<string, unknown>, inside: Position, reading: Reading): ElementNode[] {
  const children = new Map<string, ElementNode>();
  for (const [list, defaultType] of Object.entries({ elements: 'text', fieldsets: 'fieldset' })) {
    for (const { value, at } of readItems(spec[list], `${inside.at}.${list}`)) {
      const source = Object(value).spec ?? specError(at, `expected { "spec": { "name": … } }.${zendAdvice}`);
      const entry = readArray(value, at);
      const flags = readArray(entry.flags, `${at}.flags`);
      checkKeys('entry', entry, at, reading);
      checkKeys('flags', flags, `${at}.flags`, reading);
      const key = flags.name ? readName(flags.name, `${at}.flags.name`) : undefined;
      const child = readElement(source, { ...inside, at: `${at}.spec`, defaultType, key }, stepsFor(reading));
      // As in Laminas, a later element replaces an earlier one of the same name.
      children.set(child.element.key, { ...child, priority: readInteger(flags.priority, `${at}.flags.priority`) });
    }
  }
  return [...children.values()];
}

/** The shape of data that a field is held to. A text element takes a list if one of its rules is meant for one. */
function shapeOf({ holds, links }: ReadInput): ValuePlan['shape'] {
  if (holds === 'list') return 'choices';
  const forLists = ['isarray', 'iscountable', 'explode', 'dateselect', 'monthselect', 'datetimeselect'];
  return holds === 'string' && !findLink(links, ...forLists) ? 'text' : 'any';
}

/** Adds the validator that Laminas puts first as it validates, and holds the data to a shape. */
function finishOptions(options: InputOptions, read: ReadInput): InputOptions {
  const { node, input, type, links } = read;
  const whenNoFile = options.whenNoFile ?? type.upload;
  const mayBeEmpty = input.allowEmpty || input.continueIfEmpty || findLink(links, 'notempty');
  const first = whenNoFile ?? (mayBeEmpty ? undefined : emptyRule(node));
  const validators = [...(first ? [{ ...first, breakChainOnFailure: true }] : []), ...(options.validators ?? [])];
  return { ...options, validators, whenNoFile, shape: shapeOf(read) };
}

/** A plan's tree as a validation group is read against it. */
const toOutline = ({ field, children, row }: FieldPlan): FieldNode => ({
  field: { ...field, fields: [] },
  children: children && new Map(children.map((child) => [child.field.key, toOutline(child)])),
  row: row && toOutline(row),
});

function readGroup(group: unknown, plan: Plan): Selection | undefined {
  const root = toOutline(plan.root);
  const refuse = (name: string): never => specError('validation_group', `"${name}" is no field.`);
  return select({ root, naming: namingOf(plan, root) }, group, refuse);
}

function read(given: Record<string, unknown>, reading: Reading): Plan {
  // The form's own class is the server's business.
  const spec: Record<string, unknown> = { ...given, type: null };
  const top = { at: '', depth: 0, defaultType: 'form', key: `${spec.name ?? ''}`, placeholders: [] };
  const form = readElement(spec, top, stepsFor(reading));
  const serverRule = readServerRule(spec, '', 'Form');
  const noInputs: InputFilter = { type: 'inputfilter', at: '', inputs: new Map(), serverRule };
  let declared = serverRule ? noInputs : undefined;
  if (!declared && spec.input_filter != null) declared = readInputFilter(spec.input_filter, 'input_filter', reading);
  if (!form.children.length && !declared?.inputs.size && !('elements' in spec || serverRule)) {
    specError('', `expected "elements", "fieldsets" or "input_filter".${zendAdvice}`);
  }
  const plan = planForm(form, finishFilter(form, declared, reading) ?? declared ?? noInputs, reading, {
    finishOptions,
  });
  return { ...plan, group: serverRule ? undefined : readGroup(spec.validation_group, plan) };
}

export const handWritten: HandWritten = { read, explainUnknown, checkKeys, warn };
