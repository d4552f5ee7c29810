import type { Filter } from '../../filters/types.js';
import type { Fail } from '../../validators/reporter.js';
import type { Step } from '../../validators/run-rules.js';
import type { Context, Issue, Translator } from '../../validators/types.js';
import type { Field } from './field.js';
import type { Form, Path } from './form.js';
import type { FieldPlan, Selection } from './plan.js';

/** The issues that a form finds in the shape of its data, which no validator covers. */
export const shapeMessages = {
  notScalar: 'Enter a single value.',
  notArray: 'This was sent in the wrong form.',
  forbiddenKey: 'This was sent with a name that is not allowed.',
  tooManyRows: 'Use at most %max% entries.',
  tooManyRows_one: 'Use at most %max% entry.',
  unreadable: 'This could not be read. Try another.',
  tooMuchData: 'This is more than the form can take.',
};

/** Gives the issue for a fault in the shape of the data. */
export type FailShape = Fail<keyof typeof shapeMessages>;

/** An issue on its way up the tree. Its path leads from the field that was checked, and is absent for that field. */
export interface InnerIssue extends Issue {
  readonly at?: Path;
}

/** A field's filtered value, and what is wrong with it. */
export interface Outcome {
  readonly value: unknown;
  readonly issues: readonly InnerIssue[];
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
export interface FormSetup {
  readonly translator: Translator | undefined;
  /** The user's `rules` option, in which a compiled form finds the rules that are the user's own. */
  readonly rules: unknown;
  readonly maxRows: number;
  readonly failShape: FailShape;
}

/** The second argument of the function that makes a field's check. */
export type FieldSetup = FormSetup & FieldNode;

/** What lies under a key of a fieldset or collection. */
export const childAt = (node: FieldNode, key: string | number): FieldNode | undefined =>
  node.row ?? node.children?.get(`${key}`);

/** The field at a path. One that leads into a field's own value, as `tags[]` does, gives that field. */
export function findField(root: FieldNode, path: Path): Field | undefined {
  let node: FieldNode | undefined = root;
  for (const key of path) if (node?.row ?? node?.children) node = childAt(node, key);
  return node === root ? undefined : node?.field;
}

/** How the names of a form's controls map to its fields. */
export interface Naming {
  /** The path of the field that a control's name, or its parts, lead to. */
  toPath(name: string | Path): Path;
  /** The fields' data out of what a page sent, and what the names of issues about it start with. */
  unwrap(data: unknown, isFromPage: boolean): { readonly data: unknown; readonly prefix: Path };
}

/** What a form keeps to itself. */
export interface FormCore extends FormSetup {
  readonly root: FieldNode;
  readonly naming: Naming;
  readonly keepsEmptyFiles: boolean | undefined;
  /** The spec's `validation_group`. */
  readonly group: Selection | undefined;
  /** The form that its advice comes from. */
  stricter?: Form<unknown, unknown>;
}

/** Where a form holds its core. Unlike a WeakMap, a symbol still finds it through a reactive framework's proxy. */
export const coreKey: unique symbol = /* @__PURE__ */ Symbol();

/** The inside of a form. */
export function coreOf(form: Form<unknown, unknown>): FormCore {
  const core = (form as { [coreKey]?: FormCore } | undefined)?.[coreKey];
  if (!core) throw new TypeError('Expected a form. Pass the spec through createForm first.');
  return core;
}
