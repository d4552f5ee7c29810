import { reporter, translate } from '../../validators/reporter.js';
import type { Translator } from '../../validators/types.js';
import type { Choice, Field } from './field.js';
import { type Check, type FieldNode, findField, type Setting } from './field-node.js';
import type { Form, FormResult, Path, ValidateOptions } from './form.js';
import { coreKey, type FormCore } from './form-core.js';
import { type Naming, plainNaming } from './naming.js';
import type { FieldPlan, Plan } from './plan.js';
import { shapeMessages } from './shape-messages.js';
import { validateField, validateForm } from './validate.js';
import { when } from './when.js';

/** What a form is given at run time, however its plan was made. */
export interface RunOptions {
  /** Translates messages by their code, and labels and a spec's own messages by their text. */
  translator?: Translator | undefined;
  /** The most rows in a collection, or items in a list. 10,000 by default. */
  maxRows?: number | undefined;
  rules?: unknown;
}

type Labelled = Partial<Pick<Field, 'label' | 'description'>> & Pick<Choice, 'choices'>;

/** A copy of a field or a choice, with its texts in the form's language. */
function translated<Item extends Labelled>(item: Item, translator: Translator | undefined): Item {
  const copy: Record<string, unknown> = { ...item };
  for (const key of ['label', 'description'] as const) {
    const text = item[key];
    if (text) copy[key] = translate(translator, text) ?? text;
  }
  if (item.choices) copy.choices = item.choices.map((choice) => translated(choice, translator));
  return copy as Item;
}

function buildNode(plan: FieldPlan, setting: Setting): FieldNode {
  const inside = plan.children?.map((child) => buildNode(child, setting));
  const row = plan.row && buildNode(plan.row, setting);
  const fields = inside?.map((child) => child.field) ?? [];
  const node: FieldNode = {
    ...plan,
    field: { ...translated(plan.field, setting.translator), fields, ...(row && { row: row.field }) },
    children: inside && new Map(inside.map((child) => [child.field.key, child])),
    row,
    check: undefined,
  };
  const { make, options = {} } = plan.check ?? {};
  return { ...node, check: make?.(options as never, { ...setting, ...node } as never) as Check | undefined };
}

/** Makes a form that runs a plan. */
export function formFromPlan(plan: Plan, options: RunOptions = {}): Form<unknown, unknown> {
  const { translator, rules, maxRows = 10_000 } = options;
  if (!(maxRows >= 0)) throw new TypeError('createForm: "maxRows" must be a number, 0 or more.');
  const setting = { translator, rules, maxRows, failShape: reporter(shapeMessages, { translator }) };
  const root = buildNode(plan.root, setting);
  const naming = (plan.naming?.make(plan.naming.options as never, root as never) ?? plainNaming) as Naming;
  const core: FormCore = { ...setting, root, naming, group: plan.group, keepsEmptyFiles: plan.keepsEmptyFiles };

  const form = {
    [coreKey]: core,
    fields: root.field.fields,
    serverOnly: plan.serverOnly,
    field: (name: string | Path) => findField(root, naming.toPath(name)),
    validate: (data: unknown, which?: ValidateOptions) => validateForm(core, data, which, { sync: true }) as FormResult,
    validateAsync: async (data: unknown, which?: ValidateOptions) => validateForm(core, data, which, {}),
    validateField: (name: string | Path, data: unknown) => validateField(core, name, data),
    '~standard': {
      version: 1,
      vendor: 'xnode-sdk',
      validate: (data: unknown) =>
        when(validateForm(core, data, undefined, { isFrameworkData: true }), ({ valid, values, issues }) =>
          valid
            ? { value: values }
            : // React Hook Form submits in spite of an issue whose path is empty.
              { issues: issues.map((issue) => (issue.name ? issue : { ...issue, path: ['form'] })) },
        ),
    },
  } as unknown as Form<unknown, unknown>;
  plan.advice?.make(plan.advice.options, form, options);
  // Warnings are about the spec, so they stay out of a form's keys, and so out of its copies and its JSON.
  return Object.defineProperty(form, 'warnings', { value: plan.warnings });
}
