import { reporter, translate } from '../../validators/reporter.js';
import type { Translator } from '../../validators/types.js';
import type { Choice, Field } from './field.js';
import {
  type Check,
  coreKey,
  type FieldNode,
  type FormCore,
  type FormSetup,
  findField,
  shapeMessages,
} from './field-node.js';
import type { Form, FormResult, Path, ValidateOptions } from './form.js';
import { namingOf } from './naming.js';
import { type FieldPlan, makeFrom, type Plan } from './plan.js';
import { validateField, validateForm } from './validate.js';

/** What a form is given at run time, however its plan was made. */
export interface RunOptions {
  /** Translates messages by their code, and labels and a spec's own messages by their text. */
  translator?: Translator | undefined;
  /** The most rows in a collection, or items in a list. 10,000 by default. */
  maxRows?: number | undefined;
  rules?: unknown;
}

type FormWithCore = Form<unknown, unknown> & { readonly [coreKey]: FormCore };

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

function buildNode(plan: FieldPlan, setup: FormSetup): FieldNode {
  const inside = plan.children?.map((child) => buildNode(child, setup));
  const row = plan.row && buildNode(plan.row, setup);
  const fields = inside?.map((child) => child.field) ?? [];
  const node: FieldNode = {
    ...plan,
    field: { ...translated(plan.field, setup.translator), fields, ...(row && { row: row.field }) },
    children: inside && new Map(inside.map((child) => [child.field.key, child])),
    row,
    check: undefined,
  };
  return { ...node, check: plan.check && makeFrom<Check>(plan.check, { ...setup, ...node }) };
}

/** Makes a form that runs a plan, but is no Standard Schema. That is all that the script tag needs. */
export function plainForm(plan: Plan, options: RunOptions = {}): FormWithCore {
  const { translator, rules, maxRows = 10_000 } = options;
  if (!(maxRows >= 0)) throw new TypeError('createForm: "maxRows" must be a number, 0 or more.');
  const setup = { translator, rules, maxRows, failShape: reporter(shapeMessages, { translator }) };
  const root = buildNode(plan.root, setup);
  const naming = namingOf(plan, root);
  const core: FormCore = { ...setup, root, naming, group: plan.group, keepsEmptyFiles: plan.keepsEmptyFiles };

  const form = {
    [coreKey]: core,
    fields: root.field.fields,
    serverOnly: plan.serverOnly,
    field: (name: string | Path) => findField(root, naming.toPath(name)),
    validate: (data: unknown, which?: ValidateOptions) => validateForm(core, data, which, { sync: true }) as FormResult,
    validateAsync: async (data: unknown, which?: ValidateOptions) => validateForm(core, data, which),
    validateField: (name: string | Path, data: unknown) => validateField(core, name, data),
  } as unknown as FormWithCore;
  plan.advice?.make(plan.advice.options, form, options);
  // Warnings are about the spec, so they stay out of a form's keys, and so out of its copies and its JSON.
  return Object.defineProperty(form, 'warnings', { value: plan.warnings });
}
