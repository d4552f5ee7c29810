import type { Recipe } from '../../php/recipe.js';
import { makeNotEmpty } from '../../validators/text/not-empty.js';
import { makeValidator } from '../engine/chains.js';
import type { FilesPlan } from '../engine/check-files.js';
import type { ListPlan } from '../engine/check-list.js';
import { checkValue, type ValuePlan } from '../engine/check-value.js';
import type { Field } from '../engine/field.js';
import { firstFault } from '../engine/first-fault.js';
import { fixedIssue } from '../engine/fixed-issue.js';
import { numberAsText } from '../engine/number-as-text.js';
import type { FieldPlan, RulePlan } from '../engine/plan.js';
import { findInputType, type Place } from './place.js';
import { type ElementNode, isContainer } from './read-element.js';
import { type Input, mergeInputs, readInput } from './read-input-filter.js';
import { type ChainLink, readChain } from './read-rules.js';
import { leaveToServer, type Reading, warnOfIgnored } from './reading.js';
import { locate } from './spec-error.js';

/** The input that an element implies, with what its `input` key adds. */
function elementInput({ element, type, at, input }: ElementNode, name: string, reading: Reading): Input {
  if (type.serverRule) leaveToServer(reading, name, type.serverRule);
  const implied = locate(at, name, () => type.input?.({ element, at })) ?? { required: false };
  const recipes = (implied.validators ?? []).filter((recipe) => recipe !== false);
  // Making a rule is what finds a bad attribute.
  for (const recipe of recipes) locate(at, name, () => makeValidator(recipe, {}));
  const validators = recipes.length > 1 ? [{ make: firstFault, options: { recipes } }] : recipes;
  const own: Input = {
    type: 'input',
    ...implied,
    at,
    filters: (implied.filters ?? []).map((recipe) => ({ implied: recipe, at })),
    validators: validators.map((recipe) => ({ implied: recipe, at })),
  };
  const added = readInput(input, `${at}.input`, reading, own);
  return mergeInputs(own, added, added);
}

/** An element's own input merged with the declared one. */
function chooseInput(node: ElementNode, declared: Input | undefined, name: string, place: Place, reading: Reading) {
  const { type, at } = node;
  if (isContainer(type.kind)) return declared;
  if (!place.useElement || (declared && place.preferDeclared)) {
    const hasRules = node.input || (type.input && !type.inputType);
    if (hasRules && !place.isDropWanted) warnOfIgnored(reading, at, `the rules of the ${type.kind} element "${name}"`);
    return declared;
  }
  const own = elementInput(node, name, reading);
  if (!declared || !type.input) return declared ? mergeInputs(own, declared, declared) : own;
  // An element that has rules of its own keeps its type of input, and the declared fallback is lost.
  const keeper = `of a ${type.kind} element`;
  if (declared.fallback !== undefined)
    warnOfIgnored(reading, `${declared.at}.fallback_value`, `the fallback ${keeper}`);
  if (declared.type !== 'input' && declared.type !== own.type) {
    warnOfIgnored(reading, `${declared.at}.type`, `the input type ${keeper}`);
  }
  return mergeInputs(own, declared);
}

function leafHolds({ element, type }: ElementNode, input: Input | undefined): Field['holds'] {
  if (element.kind === 'none' && input?.type !== 'arrayinput') return 'any';
  if (element.kind === 'file' || input?.type === 'fileinput') return element.multiple ? 'files' : 'file';
  const holds = isContainer(element.kind) ? 'any' : (type.holds?.(element) ?? 'string');
  return holds === 'string' && input?.type === 'arrayinput' ? 'list' : holds;
}

const find = (links: readonly ChainLink[], ...keys: string[]): ChainLink | undefined =>
  links.find(({ key = '' }) => keys.includes(key));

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
  const regexNotMatch = pattern ? `${title}` : `Use the requested format: ${title}`;
  return { ...plan, options: { wording: { regexNotMatch }, ...plan.options } };
}

/** The options of an input's check, from its validators and flags. */
function planRules(node: ElementNode, input: Input, links: readonly ChainLink[], upload: Recipe | undefined) {
  const { required, allowEmpty, continueIfEmpty, messages } = input;
  const ownNotEmpty = find(links, 'notempty');
  const validators = links.flatMap(({ key, plan }) => (plan ? worded(node, key, plan) : []));
  // A spec's own NotEmpty lends its words to a missing value, even if it would let null pass.
  const ownWords = ownNotEmpty?.plan?.make === makeNotEmpty ? { ...ownNotEmpty.plan.options, type: null } : undefined;
  return {
    validators,
    ownNotEmpty,
    whenMissing: required ? (serverIssue('isEmpty', messages?.isEmpty) ?? emptyRule(node, ownWords)) : undefined,
    skipsBlank: ((allowEmpty || !required) && !continueIfEmpty) || undefined,
    whenNoFile: find(links, 'fileuploadfile')?.plan ?? upload,
  };
}

/** Gives a field the one input that checks its value. */
export function planInput(
  base: FieldPlan,
  node: ElementNode,
  declared: Input | undefined,
  place: Place,
  reading: Reading,
): { plan: FieldPlan; breaks?: boolean | undefined } {
  const { name } = base.field;
  const { isExported } = reading;
  const input = chooseInput(node, declared, name, place, reading);
  const holds = leafHolds(node, input);
  const unchecked: FieldPlan = {
    ...base,
    field: { ...base.field, holds, required: false, allowEmpty: true },
    check: undefined,
  };
  if (!input) return { plan: unchecked };
  if (input.serverRule) {
    leaveToServer(reading, name, input.serverRule);
    return { plan: { ...unchecked, check: { make: checkValue } } };
  }

  const isFiles = input.type === 'fileinput';
  const { check: make, upload } =
    input.type === 'input'
      ? { check: checkValue, upload: undefined }
      : findInputType(input.type, node.type, input.at, reading);
  const filterLinks = readChain('filters', input.filters, { name, reading });
  const unknownFrom = filterLinks.findIndex(({ plan }) => !plan);
  const filters = (unknownFrom < 0 ? filterLinks : filterLinks.slice(0, unknownFrom)).flatMap(({ plan }) => plan ?? []);
  const { fromFramework } = node.type;
  // Behind a filter of the server's the value is unknown, so nothing can be refused. Files are validated before it.
  if (unknownFrom >= 0 && !isFiles) {
    const options: ListPlan = { filters, whenNoList: serverIssue('NotArray', input.messages?.notArray) };
    return { plan: { ...unchecked, fromFramework, check: { make, options } } };
  }

  const links = readChain('validators', input.validators, { name, reading });
  const { validators, ownNotEmpty, whenNoFile, ...rules } = planRules(
    node,
    input,
    links,
    isExported ? undefined : upload,
  );
  // Laminas adds these as it validates. An exporter has written them out.
  const mayBeEmpty = input.allowEmpty || input.continueIfEmpty;
  const first = isFiles ? whenNoFile : !mayBeEmpty && !ownNotEmpty && emptyRule(node);
  if (first && !isExported) validators.unshift({ ...first, breakChainOnFailure: true });

  const wantsText =
    holds === 'string' &&
    !find(links, 'isarray', 'iscountable', 'explode') &&
    !find(filterLinks, 'dateselect', 'monthselect', 'datetimeselect');
  const shape: ValuePlan['shape'] = wantsText ? 'text' : holds === 'list' ? 'choices' : 'any';
  const options: ListPlan & FilesPlan = {
    ...rules,
    filters: filters.length ? filters : undefined,
    validators,
    whenNoFile: isFiles ? whenNoFile : undefined,
    whenNoList: serverIssue('NotArray', input.messages?.notArray),
    shape: isExported ? undefined : shape,
    fallback: input.fallback,
    errorMessage: input.errorMessage,
  };
  const required = input.required && input.fallback === undefined;
  // An exporter leaves NotEmpty out where the application's own stands in for it, which may let anything pass.
  const allowEmpty = !required || !!mayBeEmpty || (!!ownNotEmpty && !ownNotEmpty.plan);
  const plan: FieldPlan = {
    ...base,
    field: { ...base.field, holds, required, allowEmpty },
    check: { make, options },
    fromFramework: fromFramework ?? (find(links, 'stringlength') && numberAsText),
  };
  return { plan, breaks: input.breakOnFailure };
}
