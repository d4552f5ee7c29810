// Advice is written as a part that is `server_only`, with `advice: true` and its rules beside those keys. A reader leaves
// it to the server. Read once more without those marks, the spec gives the stricter form that the advice comes from.
import { isArray } from '../../php/types.js';
import { asAdvice, withAdvice } from '../engine/advice.js';
import { checkValue } from '../engine/check-value.js';
import type { FieldPlan, Plan } from '../engine/plan.js';

type Spec = Record<string, unknown>;

const marks = ['server_only', 'advice', 'rule'];

/** A part of a spec with its advice as ordinary rules. Only what changes is copied. */
function enforced(part: unknown, seen: Map<unknown, unknown>): unknown {
  if (!isArray(part)) return part;
  if (seen.has(part)) return seen.get(part);
  // An application's own options may hold themselves.
  seen.set(part, part);
  const entries = Object.entries(part);
  const { server_only, advice } = part as Record<string, unknown>;
  // An array under one of these keys is the input of a field that has that name.
  const isAdvice = [server_only, advice].every((flag) => flag && !isArray(flag));
  const kept = entries.filter(([key, value]) => !isAdvice || !marks.includes(key) || isArray(value));
  const changed = kept.map(([key, value]) => [key, enforced(value, seen)] as const);
  if (!isAdvice && changed.every(([, value], index) => Object.is(value, entries[index]?.[1]))) return part;
  const copy = Array.isArray(part) ? changed.map(([, value]) => value) : Object.fromEntries(changed);
  seen.set(part, copy);
  return copy;
}

/** Leaves rules only to the fields in `names` and those inside them, so that no other field's rules run twice. */
function onlyIn(names: readonly string[], plan: FieldPlan, isInside?: boolean): FieldPlan {
  const { field, children, row, check } = plan;
  const isAdvised = isInside || names.includes(field.name);
  const inner = (child: FieldPlan): FieldPlan => onlyIn(names, child, isAdvised);
  if (children || row) return { ...plan, children: children?.map(inner), row: row && inner(row) };
  return { field, check: check && (isAdvised ? { make: asAdvice, options: check } : { make: checkValue }) };
}

/** Reads a spec with `read`, and adds its advice to the plan. */
export function readWithAdvice(spec: Spec, read: (spec: Spec) => Plan): Plan {
  const plan = read(spec);
  const strictSpec = plan.serverOnly.length ? (enforced(spec, new Map()) as Spec) : spec;
  if (strictSpec === spec) return plan;
  try {
    const strict = read(strictSpec);
    const names = plan.serverOnly.map(({ name }) => name);
    const options = { ...strict, root: onlyIn(names, strict.root) };
    return { ...plan, warnings: strict.warnings, advice: { make: withAdvice, options } };
  } catch (error) {
    // Nobody can mend an exported spec, and its other rules are worth having.
    if (!spec.exported) throw error;
    const message = `No advice is given. ${(error as Error).message}`;
    return { ...plan, warnings: [...plan.warnings, { path: '', message }] };
  }
}
