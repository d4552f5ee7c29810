import { specialNaming } from '../engine/naming.js';
import type { FieldPlan, Plan } from '../engine/plan.js';
import type { FormSpec } from '../spec.js';
import type { InputFilter } from './nodes.js';
import { planField } from './plan-field.js';
import { readWithAdvice } from './read-advice.js';
import { readElement } from './read-element.js';
import { readInputFilter, readServerRule } from './read-input-filter.js';
import { readFlag } from './read-values.js';
import type { HandWritten, Reading, ReadOptions } from './reading.js';
import { specError } from './spec-error.js';
import type { Tables } from './tables.js';

const hasBracketedName = ({ field, children = [], row }: FieldPlan): boolean =>
  field.key.includes('[') || children.some(hasBracketedName) || (!!row && hasBracketedName(row));

/** Reads a spec into a plan. `handWritten` may be left out for a spec that has `exported`. */
export const readPlan = (spec: FormSpec, tables: Tables, options: ReadOptions = {}, handWritten?: HandWritten): Plan =>
  readWithAdvice(spec, (each) => readEnforced(each, tables, options, handWritten));

function readEnforced(given: FormSpec, tables: Tables, options: ReadOptions, handWritten?: HandWritten): Plan {
  if (typeof given !== 'object' || !given) specError('', 'expected an object. If this is JSON text, parse it first.');
  // The form's own class is the server's business.
  const spec: Record<string, unknown> = { ...given, type: null };
  if (spec.exported && spec.exported !== 1) {
    specError('exported', 'this was written by a newer exporter. Update xnode-sdk.');
  }
  const name = `${spec.name ?? ''}`;
  const wrapper =
    (readFlag(Object(spec.options).wrap_elements, 'options.wrap_elements') &&
      `${Object(spec.attributes).name ?? name}`) ||
    undefined;
  const reading: Reading = {
    tables,
    options,
    handWritten: spec.exported ? undefined : handWritten,
    prefix: wrapper ? [wrapper] : [],
    serverOnly: [],
    warnings: [],
  };

  const form = readElement(spec, { at: '', depth: 0, defaultType: 'form', key: name, placeholders: [] }, reading);
  const serverRule = readServerRule(spec, '', 'Form');
  const noInputs: InputFilter = { type: 'inputfilter', at: '', inputs: new Map(), serverRule };
  let filter = serverRule ? noInputs : undefined;
  if (!filter && spec.input_filter != null) filter = readInputFilter(spec.input_filter, 'input_filter', reading);
  if (!form.children.length && !filter?.inputs.size && !('elements' in spec || spec.exported || serverRule)) {
    specError('', 'expected "elements", "fieldsets" or "input_filter".');
  }
  filter = reading.handWritten?.finishFilter(form, filter, reading) ?? filter ?? noInputs;

  const root = planField(form, filter, [], reading);
  const naming = wrapper || hasBracketedName(root) ? { make: specialNaming, options: { wrapper } } : undefined;
  const plan = {
    root,
    naming,
    keepsEmptyFiles: !!spec.exported || undefined,
    serverOnly: reading.serverOnly,
    warnings: reading.warnings,
  };
  return { ...plan, group: serverRule ? undefined : reading.handWritten?.readGroup(spec.validation_group, plan) };
}
