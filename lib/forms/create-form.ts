import { ruleKey } from '../php/rule-name.js';
import { reporter, translate } from '../validators/reporter.js';
import type { Translator } from '../validators/types.js';
import { buildField } from './build-field.js';
import { findField } from './field-node.js';
import type { Form, FormResult, Path, ServerOnlyRule, ValidateOptions } from './form.js';
import { coreKey, type FormCore } from './form-core.js';
import { judgeField, judgeForm, toPath } from './judge-form.js';
import { joinRules, type Rules } from './make-rules.js';
import { readElement } from './read-element.js';
import { readInputFilter } from './read-input-filter.js';
import { select } from './selection.js';
import { shapeMessages } from './shape-messages.js';
import type { ElementKind, FormSpec } from './spec.js';
import { readFlag, readText, specError } from './spec-reading.js';
import type { FormInput, FormValues } from './values.js';
import { when } from './when.js';

/** Options of {@link createForm}. */
export interface FormOptions {
  /** Rules beyond the everyday ones: `allRules`, your own, or a list in which later ones win. */
  rules?: Rules | readonly Rules[] | undefined;
  /** Element kinds of your own, by the `type` that a spec gives them. */
  elements?: Readonly<Record<string, ElementKind>> | undefined;
  /** Names of rules that only the server can judge. They are listed in `form.serverOnly`, and not run. */
  serverOnly?: readonly string[] | undefined;
  /** Translates messages by their code, and labels and a spec's own messages by their text. */
  translator?: Translator | undefined;
  /** The most rows in a collection, or items in a list. 10,000 by default. */
  maxRows?: number | undefined;
}

/** Reads a spec as a Laminas form factory does. Throws a `TypeError` that says where the spec is wrong. */
export function createForm<const Spec extends FormSpec>(
  spec: Spec,
  options?: FormOptions,
): Form<FormValues<Spec>, FormInput<Spec>>;
export function createForm(spec: FormSpec, options: FormOptions = {}): Form<unknown, unknown> {
  const { rules = [], elements: ownKinds = {}, translator, maxRows = 10_000 } = options;
  if (!(maxRows >= 0)) throw new TypeError('createForm: "maxRows" must be a number, 0 or more.');
  if (typeof spec !== 'object' || !spec) specError('', 'expected an object. If this is JSON text, parse it first.');
  const readLabel = (value: unknown, at: string): string | undefined => {
    const text = readText(value, at);
    return text && (translate(translator, text) ?? text);
  };
  // The form's own class is the server's business.
  const node = readElement(
    { ...spec, type: null },
    '',
    { ownKinds, readLabel, placeholders: [], depth: 0 },
    'form',
    `${spec.name ?? ''}`,
  );
  const filter = spec.input_filter == null ? undefined : readInputFilter(spec.input_filter, 'input_filter');
  if (!node.children.length && !filter?.inputs.size && !('elements' in spec)) {
    specError('', 'expected "elements", "fieldsets" or "input_filter".');
  }
  const option = (name: string): boolean | undefined => readFlag(node.element.options[name], `options.${name}`);
  const serverOnly: ServerOnlyRule[] = [];
  const failShape = reporter(shapeMessages, { translator });
  const root = buildField(
    node,
    filter,
    {
      path: [],
      rank: 0,
      useElement: option('use_input_filter_defaults') ?? true,
      preferDeclared: option('prefer_form_input_filter') ?? !filter,
    },
    {
      ...joinRules(rules),
      leftToServer: options.serverOnly?.map(ruleKey) ?? [],
      serverOnly,
      translator,
      failShape,
      maxRows,
    },
  );
  const group = select(root, spec.validation_group, (name) => specError('validation_group', `"${name}" is no field.`));
  const core: FormCore = { root, translator, failShape, group, maxRows };

  const form = {
    [coreKey]: core,
    fields: root.field.fields,
    serverOnly,
    field: (name: string | Path) => findField(root, toPath(name)),
    validate: (data: unknown, which?: ValidateOptions) => judgeForm(form, data, which, true) as FormResult,
    validateAsync: async (data: unknown, which?: ValidateOptions) => judgeForm(form, data, which),
    validateField: (name: string | Path, data: unknown) => judgeField(core, toPath(name), data),
    '~standard': {
      version: 1,
      vendor: 'xnode-sdk',
      validate: (data: unknown) =>
        when(judgeForm(form, data), ({ valid, values, issues }) =>
          valid
            ? { value: values }
            : // React Hook Form submits in spite of an issue whose path is empty.
              { issues: issues.map((issue) => (issue.name ? issue : { ...issue, path: ['form'] })) },
        ),
    },
  } as Form<unknown, unknown>;
  return form;
}
