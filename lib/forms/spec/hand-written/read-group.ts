import type { FieldNode } from '../../engine/field-node.js';
import { namingOf } from '../../engine/naming.js';
import type { FieldPlan, Plan, Selection } from '../../engine/plan.js';
import { select } from '../../engine/selection.js';
import { specError } from '../spec-error.js';

/** A plan's tree as a validation group is read against it. */
const toOutline = ({ field, children, row }: FieldPlan): FieldNode => ({
  field: { ...field, fields: [] },
  children: children && new Map(children.map((child) => [child.field.key, toOutline(child)])),
  row: row && toOutline(row),
});

/** Reads a spec's `validation_group`. */
export function readGroup(group: unknown, plan: Plan): Selection | undefined {
  const root = toOutline(plan.root);
  const naming = namingOf(plan, root);
  return select({ root, naming }, group, (name) => specError('validation_group', `"${name}" is no field.`));
}
