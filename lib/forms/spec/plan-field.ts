import { byPriority } from '../../php/priority.js';
import { makeNotEmpty } from '../../validators/text/not-empty.js';
import { breakOnFailure } from '../engine/break-on-failure.js';
import { checkGroup, type GroupPlan } from '../engine/check-group.js';
import type { RowsPlan } from '../engine/check-rows.js';
import { checkValue } from '../engine/check-value.js';
import { toName } from '../engine/naming.js';
import type { FieldPlan } from '../engine/plan.js';
import { findInputType, type Place } from './place.js';
import { planInput } from './plan-input.js';
import { type ElementNode, isContainer } from './read-element.js';
import type { Input, InputFilter } from './read-input-filter.js';
import { leaveToServer, type Reading, warn, warnOfIgnored } from './reading.js';
import { specError } from './spec-error.js';

/** A field's plan, and whether its input has `break_on_failure`. */
interface Planned {
  readonly plan: FieldPlan;
  readonly breaks?: boolean | undefined;
}

const bareNode = (key: string): ElementNode => ({
  element: { key, kind: 'none', attributes: {}, options: {} },
  type: { kind: 'none' },
  at: '',
  children: [],
});

/** Whether Laminas builds a filter from what a fieldset, or the row of a collection, provides. */
const bringsRules = ({ provided, target }: ElementNode): boolean => !!(provided ?? target?.provided?.inputs.size);

/**
 * The fieldsets and collections of a filtered row that Laminas never looks into. Where the row provides its own filter,
 * it does reach those that provide theirs, and all that come before the last of them.
 */
function unreachedInRow(
  { children }: ElementNode,
  filter: InputFilter | undefined,
  { rowFilter }: Place,
): ElementNode[] {
  if (!rowFilter) return [];
  const groups = children.filter(({ type }) => isContainer(type.kind));
  const last = rowFilter === 'provided' ? groups.findLastIndex(bringsRules) : -1;
  return groups.filter(({ element }, index) => index > last || filter?.inputs.has(element.key));
}

function withFields(
  base: FieldPlan,
  node: ElementNode,
  declared: InputFilter | undefined,
  place: Place,
  reading: Reading,
): FieldPlan {
  const filter = declared ?? (place.useElement ? node.provided : undefined);
  const declaredKeys = [...(filter?.inputs.keys() ?? [])];
  const nodes = new Map(byPriority(node.children, 0).map((child) => [child.element.key, child]));
  for (const key of declaredKeys) if (!nodes.has(key)) nodes.set(key, bareNode(key));
  const unreached = unreachedInRow(node, filter, place);
  const preferDeclared = place.preferDeclared && !place.rowFilter;

  const breakers: string[] = [];
  const children = [...nodes].map(([key, child]) => {
    const inside: Place = {
      ...place,
      path: [...place.path, key],
      useElement: place.useElement && !unreached.includes(child),
      // A row's own elements always merge, but the fieldsets in it follow the form's setting.
      preferDeclared: isContainer(child.type.kind) ? place.preferDeclared : preferDeclared,
      rowFilter: undefined,
    };
    const { plan, breaks } = planField(child, filter?.inputs.get(key), inside, reading);
    if (breaks) breakers.push(key);
    return plan;
  });

  // The server validates declared inputs first, then those that elements add or merge into, then the other fieldsets.
  const isMoved = (key: string): boolean => place.useElement && !preferDeclared && !!nodes.get(key)?.type.input;
  const keysOf = (areGroups: boolean): string[] =>
    node.children.filter(({ type }) => isContainer(type.kind) === areGroups).map(({ element }) => element.key);
  const order = [...new Set([...declaredKeys.filter((key) => !isMoved(key)), ...keysOf(false), ...keysOf(true)])];
  const options: GroupPlan = {
    takesAnyShape: reading.isExported || undefined,
    breaks: breakers.length ? { make: breakOnFailure, options: { order, breakers } } : undefined,
  };
  const optional = filter?.type === 'optionalinputfilter' || undefined;
  return {
    field: { ...base.field, holds: 'object', required: !optional && children.some(({ field }) => field.required) },
    children,
    optional,
    check: place.useElement || declared || !place.path.length ? { make: checkGroup, options } : undefined,
  };
}

function withRows(
  base: FieldPlan,
  node: ElementNode,
  declared: InputFilter | undefined,
  place: Place,
  reading: Reading,
): FieldPlan {
  const { field } = base;
  const { provided, ...rowNode } = node.target ?? bareNode('__index__');
  const hasFields = rowNode.type.kind === 'fieldset' || !node.target;
  if (declared && !reading.isExported) {
    const isRowsAlike = !declared.inputs.size || (declared.each && hasFields);
    if (!isRowsAlike || (!node.target && field.kind !== 'none')) {
      specError(
        declared.at,
        `"${field.name}" needs a collection of fieldsets and a CollectionInputFilter, or neither.`,
      );
    }
  }
  // A row that provides nothing is an ordinary fieldset.
  const ownRules = place.useElement && provided?.inputs.size ? provided : undefined;
  const declaredRow = hasFields || reading.isExported ? declared?.each : undefined;
  if (provided?.inputs.size && (declaredRow || !ownRules) && !place.isDropWanted) {
    warnOfIgnored(reading, provided.at, 'these rules');
  }
  const rowPlace: Place = {
    ...place,
    path: [...place.path, rowNode.element.key],
    rowFilter: declaredRow ? 'declared' : ownRules && 'provided',
  };
  const row = planField({ ...rowNode, isProvider: false }, declaredRow ?? ownRules, rowPlace, reading).plan;
  const options: RowsPlan = {
    fewest: declared?.count,
    whenMissing: declared?.required
      ? { make: makeNotEmpty, options: { message: declared.requiredMessage } }
      : undefined,
    ifPresent: declared?.ifPresent || undefined,
  };
  const make = findInputType('collection', node.type, node.at, reading).check;
  return {
    field: { ...field, holds: 'rows', required: !!declared?.required },
    row,
    check: place.useElement || declared ? { make, options } : undefined,
  };
}

/** Joins an element and what `input_filter` declares for it into a field, as Laminas does. */
export function planField(
  node: ElementNode,
  declared: Input | InputFilter | undefined,
  place: Place,
  reading: Reading,
): Planned {
  const { element, provided, at } = node;
  const name = toName(reading.prefix, place.path);
  const filter = declared && 'inputs' in declared ? declared : undefined;
  const input = filter ? undefined : (declared as Input | undefined);
  let plan: FieldPlan = { field: { ...element, name, holds: 'any', required: false, allowEmpty: true } };
  if (place.path.length && element.key.includes('[')) {
    warn(
      reading,
      `${at || declared?.at}.name`,
      `PHP nests what is sent for "${element.key}", so its rules see no value. Use a fieldset.`,
    );
  }
  if (!filter && !isContainer(element.kind)) return planInput(plan, node, input, place, reading);

  // Declared rules take the place of all those inside, if they are one input or the fieldset is a provider.
  const isReplaced = !!(input ?? filter?.serverRule ?? (filter && node.isProvider));
  const inside: Place = {
    ...place,
    useElement: place.useElement && !isReplaced,
    isDropWanted: place.isDropWanted || !!declared?.serverRule,
  };
  if (provided?.inputs.size && (declared || !inside.useElement) && !inside.isDropWanted) {
    warnOfIgnored(reading, provided.at, 'these rules');
  }
  // In an exported spec the filter decides, whatever the element is.
  const hasRows = filter?.each || (node.target && !(reading.isExported && filter?.inputs.size));
  plan = (hasRows ? withRows : withFields)(plan, node, filter, inside, reading);
  if (input) return planInput(plan, node, input, place, reading);
  if (!filter?.serverRule) return { plan };
  leaveToServer(reading, name, filter.serverRule);
  return { plan: { ...plan, check: { make: checkValue } } };
}
