import { formatFieldName } from '../php/field-name.js';
import { type Place, withInput } from './build-input.js';
import { impliedInput } from './implied-input.js';
import { groupJudge, rowsJudge } from './judge-group.js';
import type { Judging } from './make-rules.js';
import type { FieldNode } from './outcome.js';
import { type ElementNode, isContainer } from './read-element.js';
import type { Input, InputFilter } from './read-input-filter.js';
import { specError } from './spec-reading.js';

const bareNode = (key: string): ElementNode => ({
  element: { key, kind: 'none', attributes: {}, options: {} },
  at: '',
  children: [],
});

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
    const useElement = place.useElement && !(place.isFilteredRow && isGroup && !(child.target ?? child).provided);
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

function withFields(
  field: FieldNode,
  node: ElementNode,
  filter: InputFilter | undefined,
  place: Place,
  judging: Judging,
): FieldNode {
  const rules = filter ?? (place.useElement ? node.provided : undefined);
  const fields = buildChildren(node, rules, place, judging);
  const optional = rules?.type === 'optionalinputfilter';
  return {
    ...field,
    holds: 'object',
    fields,
    byKey: new Map(fields.map((child) => [child.key, child])),
    optional,
    required: !optional && fields.some((child) => child.required),
    judge: place.useElement || filter || !field.name ? groupJudge(fields, optional, judging) : undefined,
  };
}

function withRows(
  field: FieldNode,
  { target }: ElementNode,
  filter: InputFilter | undefined,
  place: Place,
  judging: Judging,
): FieldNode {
  const { provided, ...rowNode } = target ?? bareNode('__index__');
  const { kind, key } = rowNode.element;
  const rowFilter = filter?.type === 'collection' ? filter : undefined;
  const hasFields = kind === 'fieldset' || !target;
  if (filter && ((filter.inputs.size && !(rowFilter && hasFields)) || (!target && field.kind !== 'none'))) {
    specError(filter.at, `"${field.name}" needs a collection of fieldsets and a CollectionInputFilter, or neither.`);
  }
  const rules = hasFields ? (rowFilter ?? (place.useElement ? provided : undefined)) : undefined;
  const rowPlace = { ...place, path: [...place.path, key], isFilteredRow: !!rules };
  const row = buildField(rowNode, rules && { ...rules, type: 'inputfilter' }, rowPlace, judging);
  return {
    ...field,
    holds: 'rows',
    row,
    required: !!rowFilter?.required,
    judge: place.useElement || filter ? rowsJudge(row, field, rowFilter, judging) : undefined,
  };
}

/** Joins an element and what `input_filter` declares for it into a field, as Laminas does. */
export function buildField(
  node: ElementNode,
  declared: Input | InputFilter | undefined,
  place: Place,
  judging: Judging,
): FieldNode {
  const { element, target, provided } = node;
  const name = formatFieldName(place.path);
  const [filter, input] = declared && 'inputs' in declared ? [declared] : [undefined, declared];
  let field: FieldNode = {
    ...element,
    name,
    holds: 'any',
    rank: place.rank,
    required: false,
    allowEmpty: true,
    fields: [],
    byKey: new Map(),
  };
  if (filter || isContainer(element.kind)) {
    // Declared rules take the place of all those inside, if they are one input or the fieldset brings its own.
    const inside = { ...place, useElement: place.useElement && !input && !(provided && filter) };
    field = (target || filter?.type === 'collection' ? withRows : withFields)(field, node, filter, inside, judging);
    if (!input) return field;
  }
  return withInput(field, node, input, place, judging);
}
