import type { Translator } from '../validators/types.js';
import type { FieldNode, Selection } from './field-node.js';
import type { Form } from './form.js';
import type { FailShape } from './shape-messages.js';

/** What a form keeps to itself. */
export interface FormCore {
  readonly root: FieldNode;
  /** The spec's `validation_group`. */
  readonly group: Selection | undefined;
  readonly translator: Translator | undefined;
  readonly failShape: FailShape;
  readonly maxRows: number;
}

/** Where a form holds its core. Unlike a WeakMap, a symbol still finds it through a reactive framework's proxy. */
export const coreKey: unique symbol = /* @__PURE__ */ Symbol();

/** The inside of a form that `createForm` made. */
export function coreOf(form: Form<unknown, unknown>): FormCore {
  const core = (form as { [coreKey]?: FormCore } | undefined)?.[coreKey];
  if (!core) throw new TypeError('Expected a form. Pass the spec through createForm first.');
  return core;
}
