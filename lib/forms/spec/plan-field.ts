import { byPriority } from '../../rules/priority.js';
import { makeNotEmpty } from '../../validators/text/not-empty.js';
import { breakOnFailure, checkGroup, type GroupPlan } from '../engine/check-group.js';
import type { RowsPlan } from '../engine/check-rows.js';
import { checkValue } from '../engine/check-value.js';
import { toName } from '../engine/naming.js';
import type { FieldPlan, OwnField } from '../engine/plan.js';
import { findInputType } from './find-input-type.js';
import { bareNode, type ElementNode, type Input, type InputFilter, isContainer } from './nodes.js';
import { planInput } from './plan-input.js';
import { leaveToServer, type Reading } from './reading.js';

type Keys = readonly string[];

function withFields(
  field: OwnField,
  node: ElementNode,
  filter: InputFilter | undefined,
  path: Keys,
  reading: Reading,
): FieldPlan {
  const inputs = filter?.inputs ?? new Map();
  const order = [...inputs.keys()];
  const nodes = new Map(byPriority(node.children, 0).map((child) => [child.element.key, child]));
  for (const key of order) if (!nodes.has(key)) nodes.set(key, bareNode(key));
  const children = [...nodes].map(([key, child]) => planField(child, inputs.get(key), [...path, key], reading));

  const breakers = order.filter((key) => inputs.get(key).breakOnFailure);
  const options: GroupPlan = {
    takesAnyShape: !reading.handWritten || undefined,
    breaks: breakers.length ? { make: breakOnFailure, options: { order, breakers } } : undefined,
  };
  const optional = filter?.type === 'optionalinputfilter' || undefined;
  return {
    field: { ...field, holds: 'object', required: !optional && children.some((child) => child.field.required) },
    children,
    optional,
    check: filter && { make: checkGroup, options },
  };
}

function withRows(
  field: OwnField,
  node: ElementNode,
  filter: InputFilter | undefined,
  path: Keys,
  reading: Reading,
): FieldPlan {
  const row = node.target ?? bareNode('__index__');
  const options: RowsPlan = {
    fewest: filter?.count,
    whenMissing: filter?.required ? { make: makeNotEmpty, options: { message: filter.requiredMessage } } : undefined,
    ifPresent: filter?.ifPresent || undefined,
    takesText: !(reading.handWritten || node.target) || undefined,
    isNested: path.length > 1 || undefined,
  };
  return {
    field: { ...field, holds: 'rows', required: !!filter?.required },
    row: planField(row, filter?.each, [...path, row.element.key], reading),
    check: filter && { make: findInputType('collection', node.type, node.at, reading).check, options },
  };
}

/** Joins an element and the rules that the server has for it into a field. Where their shapes differ, the rules decide. */
export function planField(
  node: ElementNode,
  rules: Input | InputFilter | undefined,
  path: Keys,
  reading: Reading,
): FieldPlan {
  const name = toName(reading.prefix, path);
  const field: OwnField = { ...node.element, name, holds: 'any', required: false, allowEmpty: true };
  const filter = rules && 'inputs' in rules ? rules : undefined;
  const input = filter ? undefined : (rules as Input | undefined);
  if (!filter && !isContainer(field.kind)) return planInput({ field }, node, input, reading);

  const hasRows = filter?.each || (node.target && !filter?.inputs.size);
  const plan = (hasRows ? withRows : withFields)(field, node, filter, path, reading);
  if (input) return planInput(plan, node, input, reading);
  if (!filter?.serverRule) return plan;
  leaveToServer(reading, name, filter.serverRule);
  return { ...plan, check: { make: checkValue } };
}
