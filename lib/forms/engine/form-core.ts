import type { FieldNode, Setting } from './field-node.js';
import type { Form } from './form.js';
import type { Naming } from './naming.js';
import type { Selection } from './plan.js';

/** What a form keeps to itself. */
export interface FormCore extends Setting {
  readonly root: FieldNode;
  readonly naming: Naming;
  readonly keepsEmptyFiles: boolean | undefined;
  /** The spec's `validation_group`. */
  readonly group: Selection | undefined;
}

/** Where a form holds its core. Unlike a WeakMap, a symbol still finds it through a reactive framework's proxy. */
export const coreKey: unique symbol = /* @__PURE__ */ Symbol();

/** The inside of a form. */
export function coreOf(form: Form<unknown, unknown>): FormCore {
  const core = (form as { [coreKey]?: FormCore } | undefined)?.[coreKey];
  if (!core) throw new TypeError('Expected a form. Pass the spec through createForm first.');
  return core;
}
