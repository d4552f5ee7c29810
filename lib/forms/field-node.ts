import type { Context, Issue } from '../validators/types.js';
import type { Field } from './field.js';
import type { Path } from './form.js';

/** An issue on its way up the tree. Its path leads from the field that was judged, and is absent for that field. */
export interface Finding extends Issue {
  readonly at?: Path;
}

/** A field's filtered value, and what is wrong with it. */
export interface Outcome {
  readonly value: unknown;
  readonly issues: readonly Finding[];
}

/** Paths to chosen fields, from the field at hand. `''` stands for every row. */
export type Selection = readonly (readonly string[])[];

/** How one call wants a field judged. */
export interface Run {
  /** Whether a promise from a rule is a mistake. */
  readonly sync?: boolean | undefined;
  readonly partial?: boolean | undefined;
  readonly only?: Selection | undefined;
  readonly except?: Selection | undefined;
}

/** Judges what came for a field, which is `undefined` when nothing did. `context` is the data around it. */
export type Judge = (raw: unknown, context: Context, run: Run) => Outcome | Promise<Outcome>;

/** A field with what it takes to judge it. Users see the `field` alone. */
export interface FieldNode {
  readonly field: Field;
  /** Where the field stands in the server's own order, which decides what `break_on_failure` cuts off. */
  readonly rank: number;
  /** A fieldset's fields by key. */
  readonly children?: ReadonlyMap<string, FieldNode> | undefined;
  readonly row?: FieldNode | undefined;
  /** Absent when the server has no input for this field, and so neither checks nor returns it. */
  readonly judge?: Judge | undefined;
  /** Whether a fieldset passes unjudged when nothing came for it. */
  readonly optional?: boolean | undefined;
  readonly breakOnFailure?: boolean | undefined;
}

/** What lies under a key of a fieldset or collection. */
export const childAt = (node: FieldNode, key: string | number): FieldNode | undefined =>
  node.row ?? node.children?.get(`${key}`);

/** The field at a path. One that leads into a field's own value, as `tags[]` does, gives that field. */
export function findField(root: FieldNode, path: Path): Field | undefined {
  let node: FieldNode | undefined = root;
  for (const key of path) if (node?.row ?? node?.children) node = childAt(node, key);
  return node === root ? undefined : node?.field;
}
