import type { Recipe } from '../../rules/definition.js';
import { makeNotEmpty } from '../../validators/text/not-empty.js';
import { firstFault, fixedIssue, lastOfEachCode } from '../engine/chains.js';
import type { FilesPlan, ListPlan } from '../engine/check-items.js';
import { checkValue, type ValuePlan } from '../engine/check-value.js';
import type { Field } from '../engine/field.js';
import { numberAsText } from '../engine/form-from-plan.js';
import type { FieldPlan, RulePlan } from '../engine/plan.js';
import type { InputType } from './element-type.js';
import { findInputType } from './find-input-type.js';
import { type ElementNode, type Input, isContainer } from './nodes.js';
import { type ChainLink, readChain } from './read-rules.js';
import { leaveToServer, type Reading } from './reading.js';

function leafHolds({ element, type }: ElementNode, input: Input | undefined): Field['holds'] {
  if (element.kind === 'none' && input?.type !== 'arrayinput') return 'any';
  if (element.kind === 'file' || input?.type === 'fileinput') return element.multiple ? 'files' : 'file';
  const holds = isContainer(element.kind) ? 'any' : (type.holds?.(element) ?? 'string');
  return holds === 'string' && input?.type === 'arrayinput' ? 'list' : holds;
}

const find = (links: readonly ChainLink[], ...keys: string[]): ChainLink | undefined =>
  links.find(({ key = '' }) => keys.includes(key));

/** The shape of data that a field is held to. A text element takes a list if one of its rules is meant for one. */
function shapeOf(holds: Field['holds'], links: readonly ChainLink[]): ValuePlan['shape'] {
  if (holds === 'list') return 'choices';
  const takesList = find(links, 'isarray', 'iscountable', 'explode', 'dateselect', 'monthselect', 'datetimeselect');
  return holds === 'string' && !takesList ? 'text' : 'any';
}

/** A rule that gives the server's own text, if the spec has it. */
const serverIssue = (code: string, message: unknown): Recipe | undefined =>
  typeof message === 'string' ? { make: fixedIssue, options: { code, message } } : undefined;

/** NotEmpty, in the words that suit the element. */
function emptyRule({ type }: ElementNode, options?: object): Recipe {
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

const isExplode = ({ options }: RulePlan): boolean => 'validator' in Object(options);

/** In Laminas an Explode's messages replace those of an earlier one, so that one runs only if the later one passes. */
function joinExplodes(validators: RulePlan[]): RulePlan[] {
  const last = validators.findLast(isExplode);
  const earlier = validators.filter((plan) => isExplode(plan) && plan !== last && !plan.breakChainOnFailure);
  if (!last || !earlier.length) return validators;
  const joined = { ...last, make: firstFault, options: { recipes: [last, ...earlier.reverse()] } };
  return validators.filter((plan) => !earlier.includes(plan)).map((plan) => (plan === last ? joined : plan));
}

/** The rule for a required field that didn't come. A spec's own NotEmpty lends its words, even if it lets null pass. */
function missingRule(node: ElementNode, { messages }: Input, ownNotEmpty: RulePlan | undefined): Recipe {
  const words = ownNotEmpty?.make === makeNotEmpty ? { ...ownNotEmpty.options, type: null } : undefined;
  return serverIssue('isEmpty', messages?.isEmpty) ?? emptyRule(node, words);
}

/** Gives a field the one input that checks its value. */
export function planInput(base: FieldPlan, node: ElementNode, input: Input | undefined, reading: Reading): FieldPlan {
  const { name } = base.field;
  const { handWritten } = reading;
  const holds = leafHolds(node, input);
  const field = { ...base.field, holds, required: false, allowEmpty: true };
  if (!input) return { ...base, field };
  if (input.serverRule) {
    leaveToServer(reading, name, input.serverRule);
    return { ...base, field, check: { make: checkValue } };
  }

  const isFiles = input.type === 'fileinput';
  const type: InputType =
    input.type === 'input' ? { check: checkValue } : findInputType(input.type, node.type, input.at, reading);
  const filterLinks = readChain('filters', input.filters, { name, reading });
  const unknownFrom = filterLinks.findIndex(({ plan }) => !plan);
  const filters = (unknownFrom < 0 ? filterLinks : filterLinks.slice(0, unknownFrom)).flatMap(({ plan }) => plan ?? []);
  const whenNoList = serverIssue('NotArray', input.messages?.notArray);
  const { fromFramework } = node.type;
  // Behind a filter of the server's the value is unknown, so nothing can be refused. Files are validated before it.
  if (unknownFrom >= 0 && !isFiles) {
    return { ...base, field, fromFramework, check: { make: type.check, options: { filters, whenNoList } } };
  }

  const links = readChain('validators', input.validators, { name, reading });
  const validators = joinExplodes(links.flatMap(({ key, plan }) => (plan ? worded(node, key, plan) : [])));
  const ownNotEmpty = find(links, 'notempty');
  const mayBeEmpty = input.allowEmpty || input.continueIfEmpty;
  const whenNoFile = isFiles ? (find(links, 'fileuploadfile')?.plan ?? (handWritten && type.upload)) : undefined;
  // Laminas adds one of these as it validates. An exporter has written it out.
  const first = isFiles ? whenNoFile : !mayBeEmpty && !ownNotEmpty && emptyRule(node);
  if (first && handWritten) validators.unshift({ ...first, breakChainOnFailure: true });

  const options: ListPlan & FilesPlan = {
    whenMissing: input.required ? missingRule(node, input, ownNotEmpty?.plan) : undefined,
    skipsBlank: ((input.allowEmpty || !input.required) && !input.continueIfEmpty) || undefined,
    filters: filters.length ? filters : undefined,
    validators,
    whenNoFile,
    whenNoList,
    shape: handWritten && shapeOf(holds, [...filterLinks, ...links]),
    fallback: input.fallback,
    errorMessage: input.errorMessage,
    tidy: handWritten ? undefined : lastOfEachCode,
  };
  const required = input.required && input.fallback === undefined;
  // A NotEmpty of the server's may let anything pass.
  const allowEmpty = !required || !!mayBeEmpty || (!!ownNotEmpty && !ownNotEmpty.plan);
  return {
    ...base,
    field: { ...field, required, allowEmpty },
    check: { make: type.check, options },
    fromFramework: fromFramework ?? (find(links, 'stringlength') && numberAsText),
  };
}
