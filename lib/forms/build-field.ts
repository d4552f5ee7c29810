import { formatFieldName } from '../php/field-name.js';
import { type Place, withInput } from './build-input.js';
import type { FieldNode } from './field-node.js';
import { impliesInput } from './implied-input.js';
import { groupJudge, rowsJudge } from './judge-group.js';
import type { Judging } from './make-rules.js';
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
  const declaredOrder = new Map([...(filter?.inputs.keys() ?? [])].map((key, index) => [key, index]));
  const nodes = new Map(node.children.map((child) => [child.element.key, child]));
  for (const key of declaredOrder.keys()) if (!nodes.has(key)) nodes.set(key, bareNode(key));

  return [...nodes].map(([key, child], index) => {
    const { kind } = child.element;
    const isGroup = isContainer(kind);
    const preferDeclared = place.preferDeclared && !place.isFilteredRow;
    // Laminas never looks inside the fieldsets of a filtered row, unless they bring their own rules.
    const useElement = place.useElement && !(place.isFilteredRow && isGroup && !(child.target ?? child).provided);
    // It judges declared inputs first, then those that elements add or merge, then the other fieldsets.
    const isMoved = useElement && !preferDeclared && impliesInput(kind);
    const rank = (isMoved ? undefined : declaredOrder.get(key)) ?? nodes.size * (isGroup ? 2 : 1) + index;
    return buildField(
      child,
      filter?.inputs.get(key),
      { path: [...place.path, key], rank, useElement, preferDeclared },
      judging,
    );
  });
}

function withFields(
  { field, rank }: FieldNode,
  node: ElementNode,
  filter: InputFilter | undefined,
  place: Place,
  judging: Judging,
): FieldNode {
  const rules = filter ?? (place.useElement ? node.provided : undefined);
  const children = buildChildren(node, rules, place, judging);
  const fields = children.map((child) => child.field);
  const optional = rules?.type === 'optionalinputfilter';
  return {
    field: { ...field, holds: 'object', fields, required: !optional && fields.some(({ required }) => required) },
    rank,
    children: new Map(children.map((child) => [child.field.key, child])),
    optional,
    judge: place.useElement || filter || !field.name ? groupJudge(children, optional, judging) : undefined,
  };
}

function withRows(
  { field, rank }: FieldNode,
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
    field: { ...field, holds: 'rows', row: row.field, required: !!rowFilter?.required },
    rank,
    row,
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
  const filter = declared && 'inputs' in declared ? declared : undefined;
  const input = filter ? undefined : (declared as Input | undefined);
  let built: FieldNode = {
    field: { ...element, name, holds: 'any', required: false, allowEmpty: true, fields: [] },
    rank: place.rank,
  };
  if (filter || isContainer(element.kind)) {
    // Declared rules take the place of all those inside, if they are one input or the fieldset brings its own.
    const inside = { ...place, useElement: place.useElement && !input && !(provided && filter) };
    built = (target || filter?.type === 'collection' ? withRows : withFields)(built, node, filter, inside, judging);
    if (!input) return built;
  }
  return withInput(built, node, input, place, judging);
}
