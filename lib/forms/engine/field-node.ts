import type { Filter } from '../../filters/types.js';
import type { Step } from '../../validators/run-rules.js';
import type { Context, Issue, Translator } from '../../validators/types.js';
import type { Field } from './field.js';
import type { Path } from './form.js';
import type { FieldPlan, Selection } from './plan.js';
import type { FailShape } from './shape-messages.js';

/** An issue on its way up the tree. Its path leads from the field that was checked, and is absent for that field. */
export interface Finding extends Issue {
  readonly at?: Path;
}

/** A field's filtered value, and what is wrong with it. */
export interface Outcome {
  readonly value: unknown;
  readonly issues: readonly Finding[];
}

/** A validator in a field's chain. */
export interface ChainStep extends Step {
  /** Whether it is known to answer with a promise. */
  isSlow?: boolean | undefined;
  readonly takesAllFiles?: boolean | undefined;
}

/** A field's filters and validators, ready to run. */
export interface Chains {
  readonly filter: Filter;
  /** Whether `filter` is known to answer with a promise. */
  isFilterSlow?: boolean | undefined;
  readonly steps: readonly ChainStep[];
}

/** How one call wants a field checked. */
export interface Run {
  /** Whether a promise from a rule is a mistake. */
  readonly sync?: boolean | undefined;
  readonly partial?: boolean | undefined;
  readonly only?: Selection | undefined;
  readonly except?: Selection | undefined;
  /** Gives the chains to run in place of a field's own. */
  readonly adapt?: ((chains: Chains) => Chains) | undefined;
}

/**
 * Checks what came for a field, which is `undefined` when nothing did. `context` is the data around it. A field that
 * takes no part in this run has no outcome.
 */
export type Check = (raw: unknown, context: Context, run: Run) => Outcome | Promise<Outcome> | undefined;

/** A field with what it takes to check it. Users see the `field` alone. */
export interface FieldNode extends Pick<FieldPlan, 'optional' | 'fromFramework'> {
  readonly field: Field;
  /** A fieldset's fields by key. */
  readonly children?: ReadonlyMap<string, FieldNode> | undefined;
  readonly row?: FieldNode | undefined;
  readonly check?: Check | undefined;
}

/** What all the fields of one form share. */
export interface Setting {
  readonly translator: Translator | undefined;
  /** The user's `rules` option, in which a compiled form finds the rules that are the user's own. */
  readonly rules: unknown;
  readonly maxRows: number;
  readonly failShape: FailShape;
}

/** The second argument of the function that makes a field's check. */
export type Site = Setting & FieldNode;

/** What lies under a key of a fieldset or collection. */
export const childAt = (node: FieldNode, key: string | number): FieldNode | undefined =>
  node.row ?? node.children?.get(`${key}`);

/** The field at a path. One that leads into a field's own value, as `tags[]` does, gives that field. */
export function findField(root: FieldNode, path: Path): Field | undefined {
  let node: FieldNode | undefined = root;
  for (const key of path) if (node?.row ?? node?.children) node = childAt(node, key);
  return node === root ? undefined : node?.field;
}
