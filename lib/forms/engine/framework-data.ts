import { isGroup } from './check-group.js';
import { childAt, type FieldNode } from './field-node.js';
import { ownValue } from './own-value.js';

/** Data as a framework holds it, with each value as its control would send it. Only what changes is copied. */
export function fromFrameworkData(node: FieldNode, data: unknown, maxRows: number): unknown {
  if (node.fromFramework) return node.fromFramework(data, node.field);
  const isTooLong = Array.isArray(data) && data.length > maxRows;
  if (!(node.row ?? node.children) || !isGroup(data) || isTooLong) return data;
  let copy: Record<string, unknown> | undefined;
  for (const key of node.children?.keys() ?? Object.keys(data)) {
    const held = ownValue(data, key);
    const sent = fromFrameworkData(childAt(node, key) as FieldNode, held, maxRows);
    if (Object.is(sent, held) || key === '__proto__') continue;
    copy ??= (Array.isArray(data) ? [...data] : { ...data }) as Record<string, unknown>;
    copy[key] = sent;
  }
  return copy ?? data;
}
