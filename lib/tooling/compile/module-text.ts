import type { FieldPlan, Plan } from '../../forms/engine/plan.js';
import { isHidden } from '../../forms/render/control-kind.js';
import * as makers from '../compiled/makers.generated.js';
import * as runtime from '../compiled/v1.js';
import { bracketed, quote, sourceText } from './source-text.js';

/** Where a compiled module imports from. The version changes when modules that are already compiled can't work. */
export const runtimePath = 'xnode-sdk/compiled/v1';

/** The first line of every file that is written, by which it is known from a file of the user's. */
export const banner = "// Compiled by xnode-sdk from a form's spec. Don't edit it: change the spec, and compile again.";

export interface ModuleContent {
  readonly plan: Plan;
  /** The parts of `/dom` that the form needs. */
  readonly parts: readonly unknown[];
  /** The user's rules that the form names. */
  readonly ownRules: readonly string[];
}

const hasHiddenField = ({ field, children = [], row }: FieldPlan): boolean =>
  isHidden(field.kind) || (row ? hasHiddenField(row) : children.some(hasHiddenField));

/** The module for a form: its plan as data, with an import for each function in it. */
export function moduleText({ plan, parts, ownRules }: ModuleContent): string {
  const exportNames = new Map<unknown, string>(
    [makers, runtime].flatMap(Object.entries).map(([name, value]) => [value, name]),
  );
  const imports = new Set<string>();
  function write(data: unknown): string {
    return sourceText(data, (value) => {
      // A literal could end a <script>, and a bundler may not know its flags.
      if (value instanceof RegExp) return `new RegExp(${quote(value.source)}, ${quote(value.flags)})`;
      if (value instanceof Date) return `new Date(${value.getTime()})`;
      const name = exportNames.get(value);
      if (name) imports.add(name);
      return name;
    });
  }

  const formFromPlan = write(hasHiddenField(plan.root) ? runtime.formFromPlan : runtime.standardForm);
  const bindWith = `${write(runtime.bindWith)}(${write(parts)}, element, form, options)`;
  const defaultForm =
    ownRules.length > 0 ? `${write(runtime.unconfiguredForm)}(${write(ownRules)})` : `${formFromPlan}(plan)`;
  const formOptions = ownRules.length > 0 ? '{ ...formOptions, rules: formOptions?.rules ?? [] }' : 'formOptions';
  const planText = write(plan);

  return `${banner}
import ${bracketed('{', [...imports].sort(), '', 45)} from ${quote(runtimePath)};

const plan = ${planText};

const form = /* @__PURE__ */ ${defaultForm};
export default form;

export function bind(element, options) {
  return ${bindWith};
}

export function configure(formOptions) {
  const form = ${formFromPlan}(plan, ${formOptions});
  return { form, bind: (element, options) => ${bindWith} };
}
`;
}
