import { formatFieldName } from '../php/field-name.js';
import type { Element, Field } from './field.js';
import { holdsList, impliedInput } from './implied-input.js';
import { groupJudge, rowsJudge } from './judge-group.js';
import { inputJudge, type Judging } from './judge-input.js';
import { makeImpliedRule } from './make-implied-rule.js';
import { locate } from './make-rules.js';
import type { FieldNode } from './outcome.js';
import { type ElementNode, isContainer } from './read-element.js';
import { type Input, type InputFilter, mergeInputs, readInput, readInputFilter } from './read-input-filter.js';
import { specError } from './spec-reading.js';

/** Where a field stands, and how its element's rules meet those of `input_filter` there. */
export interface Place {
  readonly path: readonly string[];
  readonly rank: number;
  /** Whether the server takes rules from the element at all. */
  readonly useElement: boolean;
  /** Whether a declared input replaces the element's own, instead of adding to it. */
  readonly preferDeclared: boolean;
  /** Whether this is a row of a CollectionInputFilter. */
  readonly isFilteredRow?: boolean;
}

const bareNode = (key: string): ElementNode => ({
  element: { key, kind: 'none', attributes: {}, options: {} },
  at: '',
  children: [],
});

/** The rules that a fieldset brings along, as Laminas's InputFilterProviderFieldset does. */
function providedFilter({ element, at }: ElementNode): InputFilter | undefined {
  const spec = element.options.input_filter_spec;
  return spec == null ? undefined : readInputFilter(spec, `${at}.options.input_filter_spec`);
}

/** An element's own input merged with the declared one. */
function chooseInput(
  node: ElementNode,
  declared: Input | undefined,
  name: string,
  place: Place,
  judging: Judging,
): Input | undefined {
  const { element, at } = node;
  if (!place.useElement || isContainer(element.kind) || (declared && place.preferDeclared)) return declared;
  const implied = impliedInput(element, at);
  const { validators = [], serverOnly, ...flags } = implied ?? { required: false };
  if (serverOnly) judging.serverOnly.push({ name, rule: serverOnly });
  const rule = validators.length ? [locate(at, name, () => makeImpliedRule(validators, judging.translator))] : [];
  let input = readInput({ ...flags, validators: rule }, at);
  if (node.input) input = mergeInputs(input, readInput({ ...flags, filters: [], ...node.input }, `${at}.input`));
  if (!declared) return input;
  const merged = mergeInputs(input, declared);
  // An element that has rules of its own keeps its type of input, and the declared fallback is lost.
  return implied ? merged : { ...merged, type: declared.type, fallback: declared.fallback };
}

function leafHolds(element: Element, input: Input | undefined): Field['holds'] {
  const { kind, multiple } = element;
  if (kind === 'none' && input?.type !== 'arrayinput') return 'any';
  if (kind === 'file' || input?.type === 'fileinput') return multiple ? 'files' : 'file';
  if (kind === 'captcha' || isContainer(kind)) return 'any';
  return holdsList(element) || input?.type === 'arrayinput' ? 'list' : 'string';
}

function buildChildren(
  node: ElementNode,
  filter: InputFilter | undefined,
  place: Place,
  judging: Judging,
): FieldNode[] {
  const inputs = filter?.inputs ?? new Map<string, never>();
  const declaredOrder = new Map([...inputs.keys()].map((key, index) => [key, index]));
  const nodes = new Map(node.children.map((child) => [child.element.key, child]));
  for (const key of inputs.keys()) if (!nodes.has(key)) nodes.set(key, bareNode(key));

  return [...nodes].map(([key, child], index) => {
    const { element, at } = child;
    const isGroup = isContainer(element.kind);
    const preferDeclared = place.preferDeclared && !place.isFilteredRow;
    // Laminas never looks inside the fieldsets of a filtered row, unless they bring their own rules.
    const useElement = place.useElement && !(place.isFilteredRow && isGroup && !providedFilter(child.target ?? child));
    // It judges declared inputs first, then those that elements add or merge, then the other fieldsets.
    const isMoved = useElement && !preferDeclared && impliedInput(element, at);
    const rank = (isMoved ? undefined : declaredOrder.get(key)) ?? nodes.size * (isGroup ? 2 : 1) + index;
    return buildField(
      child,
      inputs.get(key),
      { path: [...place.path, key], rank, useElement, preferDeclared },
      judging,
    );
  });
}

/** Joins an element and what `input_filter` declares for it into a field, as Laminas does. */
export function buildField(
  node: ElementNode,
  declared: Input | InputFilter | undefined,
  place: Place,
  judging: Judging,
): FieldNode {
  const { element, target } = node;
  const name = formatFieldName(place.path);
  const base: FieldNode = {
    ...element,
    name,
    holds: 'any',
    rank: place.rank,
    required: false,
    allowEmpty: true,
    fields: [],
    byKey: new Map(),
  };
  const filter = declared && 'inputs' in declared ? declared : undefined;
  const provided = providedFilter(node);
  // One input for a whole fieldset or collection takes the place of all the rules inside.
  const useElement = place.useElement && declared === filter && !(provided && declared);
  const isJudged = useElement || !!filter;
  let field: FieldNode = base;

  if (target || filter?.type === 'collection') {
    const rowNode = target ?? bareNode('__index__');
    const rowFilter = filter?.type === 'collection' ? filter : undefined;
    const hasFields = /fieldset|none/.test(rowNode.element.kind);
    if (filter && ((filter.inputs.size && !(rowFilter && hasFields)) || (!target && element.kind !== 'none'))) {
      specError(filter.at, `"${name}" needs a collection of fieldsets and a CollectionInputFilter, or neither.`);
    }
    const rules = hasFields ? (rowFilter ?? (useElement ? providedFilter(rowNode) : undefined)) : undefined;
    const row = buildField(
      rules
        ? {
            ...rowNode,
            element: { ...rowNode.element, options: { ...rowNode.element.options, input_filter_spec: null } },
          }
        : rowNode,
      rules && { ...rules, type: 'inputfilter' },
      { ...place, path: [...place.path, rowNode.element.key], useElement, isFilteredRow: !!rules },
      judging,
    );
    const required = !!rowFilter?.required;
    field = {
      ...base,
      holds: 'rows',
      row,
      required,
      judge: isJudged ? rowsJudge(row, element, rowFilter, judging) : undefined,
    };
  } else if (filter || element.kind === 'fieldset') {
    const rules = filter ?? (useElement ? provided : undefined);
    const fields = buildChildren(node, rules, { ...place, useElement }, judging);
    const optional = rules?.type === 'optionalinputfilter';
    field = {
      ...base,
      holds: 'object',
      fields,
      byKey: new Map(fields.map((child) => [child.key, child])),
      optional,
      required: !optional && fields.some((child) => child.required),
      judge: isJudged || !name ? groupJudge(fields, optional, judging) : undefined,
    };
  }
  if (filter || (!declared && isContainer(element.kind))) return field;

  const input = chooseInput(node, declared as Input | undefined, name, place, judging);
  const holds = leafHolds(element, input);
  if (!input) return { ...field, holds };
  const required = input.required && input.fallback === undefined;
  return {
    ...field,
    holds,
    required,
    allowEmpty: !required || !!(input.allowEmpty || input.continueIfEmpty),
    breakOnFailure: input.breakOnFailure,
    judge: inputJudge(input, name, holds, judging),
  };
}
