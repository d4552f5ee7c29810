// The last step of both readers: joining each element and the rules that the server has for it into a field of a plan.
import type { Recipe } from '../../rules/definition.js';
import { byPriority } from '../../rules/priority.js';
import { ruleKey } from '../../rules/rule-name.js';
import { makeNotEmpty } from '../../validators/text/not-empty.js';
import { fixedIssue } from '../engine/chains.js';
import { checkGroup, type GroupPlan } from '../engine/check-group.js';
import type { FilesPlan, ListPlan } from '../engine/check-items.js';
import type { RowsPlan } from '../engine/check-rows.js';
import { checkValue } from '../engine/check-value.js';
import type { Field } from '../engine/field.js';
import type { ServerOnlyRule, SpecWarning } from '../engine/form.js';
import { numberAsText } from '../engine/form-from-plan.js';
import { ownValue, toName } from '../engine/naming.js';
import type { FieldPlan, OwnField, Plan, RulePlan } from '../engine/plan.js';
import type { InputType } from './element-type.js';
import {
  bareNode,
  type ElementNode,
  type ElementSteps,
  type Input,
  type InputFilter,
  isContainer,
  type RuleSource,
} from './nodes.js';
import { readFlag, specError } from './read-values.js';
import type { Tables } from './tables.js';

/** A rule of a chain. One that is the server's has no `plan`. */
export interface ChainLink {
  /** The `ruleKey` of its name. */
  readonly key?: string;
  readonly plan?: RulePlan | undefined;
  readonly priority?: number | undefined;
}

/** The link for a rule of a spec, given its recipe or, for one that is the server's, none. */
export function toLink(rule: Record<string, unknown>, recipe: RulePlan | undefined): ChainLink {
  const key = ruleKey(`${rule.name}`);
  const breakChainOnFailure = !!rule.break_chain_on_failure || undefined;
  const takesAllFiles = key === 'filecount' || key === 'filefilessize' || undefined;
  return { key, plan: recipe && { ...recipe, breakChainOnFailure, takesAllFiles } };
}

/** What the reading of one spec gathers on its way. */
export interface Notes {
  /** What the names of controls start with: the form's name, under `wrap_elements`. */
  readonly prefix: readonly string[];
  readonly serverOnly: ServerOnlyRule[];
  readonly warnings: SpecWarning[];
}

/** See rare-steps.ts. */
export interface RareSteps {
  naming(root: FieldPlan, wrapper: string | undefined): Plan['naming'];
  breaks(order: readonly string[], inputs: InputFilter['inputs']): GroupPlan['breaks'];
  joinExplodes(validators: RulePlan[]): RulePlan[];
}

/** The state of reading one spec, with the ways to find what it names. */
export interface BaseReading extends Notes {
  readonly tables: Tables;
  /** Absent only for an export that is known to have no use for them. */
  readonly rareSteps: RareSteps | undefined;
  readonly findElement: ElementSteps['find'];
  /** The filters or validators of the field called `name`, in the order they run. */
  readChain(chain: 'filters' | 'validators', sources: readonly RuleSource[], name: string): ChainLink[];
}

/** The options of any type of input. */
export type InputOptions = ListPlan & FilesPlan;

/** An input whose rules are read. */
export interface ReadInput {
  readonly node: ElementNode;
  readonly input: Input;
  readonly type: InputType;
  readonly holds: Field['holds'];
  /** Its filters and its validators. */
  readonly links: readonly ChainLink[];
}

/** Where the two formats differ in what a field does. */
export interface Format {
  /** Whether data of any shape passes, as it does in Laminas. */
  readonly takesAnyShape?: true;
  finishOptions(options: InputOptions, read: ReadInput): InputOptions;
}

type Planning = BaseReading & Format;
type Keys = readonly string[];

export function startNotes({ name, attributes, options }: Record<string, unknown>): Notes {
  const wrapper = readFlag(Object(options).wrap_elements, 'options.wrap_elements') && (Object(attributes).name ?? name);
  return { prefix: wrapper ? [`${wrapper}`] : [], serverOnly: [], warnings: [] };
}

/** Lists a rule of a field in `form.serverOnly`. */
export function leaveToServer({ serverOnly }: Notes, name: string, rule: string): void {
  serverOnly.push({ name, rule });
}

function findInputType(key: string, at: string, { tables }: BaseReading): InputType {
  if (key === 'input') return { check: checkValue };
  return (
    (ownValue(tables.inputs, key) as InputType) ?? specError(at, `the input type "${key}" is unknown or not loaded.`)
  );
}

function leafHolds({ element, type }: ElementNode, input: Input | undefined): Field['holds'] {
  if (element.kind === 'none' && input?.type !== 'arrayinput') return 'any';
  if (element.kind === 'file' || input?.type === 'fileinput') return element.multiple ? 'files' : 'file';
  const holds = isContainer(element.kind) ? 'any' : (type.holds?.(element) ?? 'string');
  return holds === 'string' && input?.type === 'arrayinput' ? 'list' : holds;
}

/** The first rule that has one of these keys. */
export const findLink = (links: readonly ChainLink[], ...keys: string[]): ChainLink | undefined =>
  links.find(({ key = '' }) => keys.includes(key));

/** A rule that gives the server's own text, if the spec has it. */
const serverIssue = (code: string, message: unknown): Recipe | undefined =>
  typeof message === 'string' ? { make: fixedIssue, options: { code, message } } : undefined;

/** NotEmpty, in the words that suit the element. */
export function emptyRule({ type }: ElementNode, options?: object): Recipe {
  return { make: makeNotEmpty, options: { wording: type.whenEmpty && { isEmpty: type.whenEmpty }, ...options } };
}

/** A declared rule, with what the element can add to its message: its kind, or a `title` that describes its pattern. */
function worded(node: ElementNode, key: string | undefined, plan: RulePlan): RulePlan {
  if (plan.make === makeNotEmpty) return { ...plan, ...emptyRule(node, plan.options) };
  const { title, pattern } = node.element.attributes;
  if (key !== 'regex' || !title) return plan;
  // Beside a `pattern`, HTML wants the title to describe it. Otherwise it may be any hint.
  const regexNotMatch = pattern ? '%title%' : 'Use the requested format: %title%';
  return { ...plan, options: { title: `${title}`, wording: { regexNotMatch }, ...plan.options } };
}

/** The rule for a required field that didn't come. A spec's own NotEmpty lends its words, even if it lets null pass. */
function missingRule(node: ElementNode, { messages }: Input, ownNotEmpty: RulePlan | undefined): Recipe {
  const words = ownNotEmpty?.make === makeNotEmpty ? { ...ownNotEmpty.options, type: null } : undefined;
  return serverIssue('isEmpty', messages?.isEmpty) ?? emptyRule(node, words);
}

/** Gives a field the one input that checks its value. */
function withInput(base: FieldPlan, node: ElementNode, input: Input | undefined, planning: Planning): FieldPlan {
  const { name } = base.field;
  const holds = leafHolds(node, input);
  const field = { ...base.field, holds, required: false, allowEmpty: true };
  if (!input) return { ...base, field };
  if (input.serverRule) {
    leaveToServer(planning, name, input.serverRule);
    return { ...base, field, check: { make: checkValue } };
  }

  const isFiles = input.type.endsWith('fileinput');
  const type = findInputType(input.type, input.at, planning);
  const filterLinks = planning.readChain('filters', input.filters, name);
  const unknownFrom = filterLinks.findIndex(({ plan }) => !plan);
  const filters = (unknownFrom < 0 ? filterLinks : filterLinks.slice(0, unknownFrom)).flatMap(({ plan }) => plan ?? []);
  const whenNoList = serverIssue('NotArray', input.messages?.notArray);
  const { fromFramework } = node.type;
  // Behind a filter of the server's the value is unknown, so nothing can be refused. Files are validated before it.
  if (unknownFrom >= 0 && !isFiles) {
    const options = { ...input.options, filters, whenNoList };
    return { ...base, field, fromFramework, check: { make: type.check, options } };
  }

  const links = planning.readChain('validators', input.validators, name);
  const validators = links.flatMap(({ key, plan }) => (plan ? worded(node, key, plan) : []));
  const ownNotEmpty = findLink(links, 'notempty');
  const declared: InputOptions = {
    ...input.options,
    whenMissing: input.required ? missingRule(node, input, ownNotEmpty?.plan) : undefined,
    skipsBlank: ((input.allowEmpty || !input.required) && !input.continueIfEmpty) || undefined,
    filters: filters.length ? filters : undefined,
    validators: planning.rareSteps?.joinExplodes(validators) ?? validators,
    whenNoFile: isFiles ? findLink(links, 'fileuploadfile')?.plan : undefined,
    whenNoList,
    fallback: input.fallback,
    errorMessage: input.errorMessage,
  };
  const options = planning.finishOptions(declared, { node, input, type, holds, links: [...filterLinks, ...links] });
  const required = input.required && input.fallback === undefined;
  // A NotEmpty of the server's may let anything pass.
  const allowEmpty = !!(!required || input.allowEmpty || input.continueIfEmpty || (ownNotEmpty && !ownNotEmpty.plan));
  return {
    ...base,
    field: { ...field, required, allowEmpty },
    check: links.reduce<Recipe>(
      (check, { plan }) => (plan?.aroundCheck ? { make: plan.aroundCheck, options: { check, rule: plan } } : check),
      { make: type.check, options },
    ),
    fromFramework: fromFramework ?? (findLink(links, 'stringlength') && numberAsText),
  };
}

type PlanContainer = (
  field: OwnField,
  node: ElementNode,
  filter: InputFilter | undefined,
  path: Keys,
  planning: Planning,
) => FieldPlan;

const withFields: PlanContainer = (field, node, filter, path, planning) => {
  const inputs = filter?.inputs ?? new Map();
  const order = [...inputs.keys()];
  const nodes = new Map(byPriority(node.children, 0).map((child) => [child.element.key, child]));
  for (const key of order) if (!nodes.has(key)) nodes.set(key, bareNode(key));
  const children = [...nodes].map(([key, child]) => planField(child, inputs.get(key), [...path, key], planning));

  const options: GroupPlan = {
    takesAnyShape: planning.takesAnyShape,
    breaks: planning.rareSteps?.breaks(order, inputs),
  };
  const optional = filter?.type === 'optionalinputfilter' || undefined;
  return {
    field: { ...field, holds: 'object', required: !optional && children.some((child) => child.field.required) },
    children,
    optional,
    check: filter && { make: checkGroup, options },
  };
};

const withRows: PlanContainer = (field, node, filter, path, planning) => {
  const row = node.target ?? bareNode('__index__');
  const options: RowsPlan = {
    fewest: filter?.count,
    whenMissing: filter?.required ? { make: makeNotEmpty, options: { message: filter.requiredMessage } } : undefined,
    ifPresent: filter?.ifPresent || undefined,
    takesText: node.target ? undefined : planning.takesAnyShape,
    isNested: path.length > 1 || undefined,
  };
  return {
    field: { ...field, holds: 'rows', required: !!filter?.required },
    row: planField(row, filter?.each, [...path, row.element.key], planning),
    check: filter && { make: findInputType('collection', node.at, planning).check, options },
  };
};

/** Where the shapes of an element and its rules differ, the rules decide. */
function planField(
  node: ElementNode,
  rules: Input | InputFilter | undefined,
  path: Keys,
  planning: Planning,
): FieldPlan {
  const name = toName(planning.prefix, path);
  const field: OwnField = { ...node.element, name, holds: 'any', required: false, allowEmpty: true };
  const filter = rules && 'inputs' in rules ? rules : undefined;
  const input = filter ? undefined : (rules as Input | undefined);
  if (!filter && !isContainer(field.kind)) return withInput({ field }, node, input, planning);

  const hasRows = filter?.each || (node.target && !filter?.inputs.size);
  const plan = (hasRows ? withRows : withFields)(field, node, filter, path, planning);
  if (input) return withInput(plan, node, input, planning);
  if (!filter?.serverRule) return plan;
  leaveToServer(planning, name, filter.serverRule);
  return { ...plan, check: { make: checkValue } };
}

/** The plan of a whole form. */
export function planForm(form: ElementNode, filter: InputFilter, reading: BaseReading, format: Format): Plan {
  const root = planField(form, filter, [], { ...reading, ...format });
  const naming = reading.rareSteps?.naming(root, reading.prefix[0]);
  return { root, naming, serverOnly: reading.serverOnly, warnings: reading.warnings };
}
