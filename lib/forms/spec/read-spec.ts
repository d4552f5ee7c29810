import type { FieldNode } from '../engine/field-node.js';
import { plainNaming } from '../engine/naming.js';
import type { FieldPlan, Plan } from '../engine/plan.js';
import { select } from '../engine/selection.js';
import { specialNaming } from '../engine/special-naming.js';
import type { FormSpec } from '../spec.js';
import type { Place } from './place.js';
import { planField } from './plan-field.js';
import { readElement } from './read-element.js';
import { type InputFilter, readInputFilter, readServerRule } from './read-input-filter.js';
import { readFlag } from './read-values.js';
import type { Reading, ReadOptions } from './reading.js';
import { specError } from './spec-error.js';
import type { Tables } from './tables.js';

const hasBracketedName = ({ field, children = [], row }: FieldPlan): boolean =>
  field.key.includes('[') || children.some(hasBracketedName) || (!!row && hasBracketedName(row));

/** A plan's tree as a validation group is read against it. */
const toOutline = ({ field, children, row }: FieldPlan): FieldNode => ({
  field: { ...field, fields: [] },
  children: children && new Map(children.map((child) => [child.field.key, toOutline(child)])),
  row: row && toOutline(row),
});

/** Reads a spec as a Laminas form factory does. Throws a `TypeError` that says where the spec is wrong. */
export function readSpec(given: FormSpec, tables: Tables, options: ReadOptions = {}): Plan {
  if (typeof given !== 'object' || !given) specError('', 'expected an object. If this is JSON text, parse it first.');
  // The form's own class is the server's business.
  const spec: Record<string, unknown> = { ...given, type: null };
  const option = (name: string): boolean | undefined => readFlag(Object(spec.options)[name], `options.${name}`);
  const name = `${spec.name ?? Object(spec.attributes).name ?? ''}`;
  const wrapper = (option('wrap_elements') && name) || undefined;
  const isExported = !!spec.exported;
  if (isExported && spec.exported !== 1)
    specError('exported', 'this was written by a newer exporter. Update xnode-sdk.');
  const reading: Reading = {
    tables,
    options,
    isExported,
    prefix: wrapper ? [wrapper] : [],
    serverOnly: [],
    warnings: [],
  };

  const node = readElement(spec, { at: '', depth: 0, defaultType: 'form', key: name, placeholders: [] }, reading);
  const serverRule = readServerRule(spec, '', 'Form');
  let filter: InputFilter | undefined;
  if (serverRule) filter = { type: 'inputfilter', at: '', inputs: new Map(), serverRule };
  else if (spec.input_filter != null) filter = readInputFilter(spec.input_filter, 'input_filter', reading);
  if (!node.children.length && !filter?.inputs.size && !('elements' in spec || isExported || serverRule)) {
    specError('', 'expected "elements", "fieldsets" or "input_filter".');
  }

  const useElement = !isExported && (option('use_input_filter_defaults') ?? true);
  const preferDeclared = option('prefer_form_input_filter');
  const place: Place = {
    path: [],
    useElement,
    preferDeclared: preferDeclared ?? !filter,
    isDropWanted: !useElement || !!preferDeclared,
  };
  const root = planField(node, filter, place, reading).plan;
  const naming = wrapper || hasBracketedName(root) ? { make: specialNaming, options: { wrapper } } : undefined;

  const outline = toOutline(root);
  const group = select(
    { root: outline, naming: naming ? specialNaming(naming.options, outline) : plainNaming },
    serverRule ? undefined : spec.validation_group,
    (unknown) => specError('validation_group', `"${unknown}" is no field.`),
  );
  return { root, group, naming, serverOnly: reading.serverOnly, warnings: reading.warnings };
}
