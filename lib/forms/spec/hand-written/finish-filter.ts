import { byPriority } from '../../../rules/priority.js';
import { firstFault, makeValidator } from '../../engine/chains.js';
import { toName } from '../../engine/naming.js';
import { bareNode, type ElementNode, type Input, type InputFilter, isContainer } from '../nodes.js';
import { leaveToServer } from '../plan-fields.js';
import { locate, readFlag, specError } from '../read-values.js';
import type { Reading } from '../reading.js';
import { warnOfIgnored } from './check-keys.js';
import { mergeInputs, readInput } from './read-input-filter.js';

/** Where a field stands, and how its element's rules meet those of `input_filter` there. */
interface Place {
  readonly path: readonly string[];
  /** Whether the server takes rules from the element at all. */
  readonly useElement: boolean;
  /** Whether a declared input replaces the element's own, instead of adding to it. */
  readonly preferDeclared: boolean;
  /** Whether the spec asked for the element's rules to be dropped, so that it is no surprise. */
  readonly isDropWanted: boolean;
  /** For a row of a CollectionInputFilter: whether the spec declares that filter, or the row provides it. */
  readonly rowFilter?: 'declared' | 'provided' | undefined;
  /** Whether Laminas takes the rules here from a collection's blank row, in which no collection has rows. */
  readonly isInBlankRow?: boolean | undefined;
  /** Whether Laminas takes them from a copy of that row, whose elements are in the order of their priorities. */
  readonly isInCopiedRow?: boolean | undefined;
}

/** The input that an element implies, with what its `input` key adds. */
function elementInput({ element, type, at, input }: ElementNode, name: string, reading: Reading): Input {
  if (type.serverRule) leaveToServer(reading, name, type.serverRule);
  const implied = type.input?.({ element, at }) ?? { required: false };
  const recipes = (implied.validators ?? []).filter((recipe) => recipe !== false);
  // Making a rule is what finds a bad attribute.
  for (const recipe of recipes) makeValidator(recipe, {});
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
function finishInput(
  node: ElementNode,
  declared: Input | undefined,
  place: Place,
  reading: Reading,
): Input | undefined {
  const { type, at } = node;
  const name = toName(reading.prefix, place.path);
  if (!place.useElement || (declared && place.preferDeclared)) {
    const hasRules = node.input || (type.input && type.kind !== 'file');
    if (hasRules && !place.isDropWanted) warnOfIgnored(reading, at, `the rules of the ${type.kind} element "${name}"`);
    return declared;
  }
  const own = locate(at, name, () => elementInput(node, name, reading));
  if (!declared) return own;
  if (!type.input) return mergeInputs(own, declared, declared);

  // An element that has rules of its own keeps its type of input, and the declared fallback is lost.
  if (declared.fallback !== undefined) {
    warnOfIgnored(reading, `${declared.at}.fallback_value`, `the fallback of "${name}"`);
  }
  if (declared.type !== 'input' && declared.type !== own.type) {
    warnOfIgnored(reading, `${declared.at}.type`, `the input type of "${name}"`);
  }
  return mergeInputs(own, declared);
}

const holdsOthers = ({ type }: ElementNode): boolean => isContainer(type.kind);

/** Whether Laminas builds a filter from what a fieldset, or the row of a collection, provides. */
const bringsRules = ({ provided, target }: ElementNode): boolean => !!(provided ?? target?.provided?.inputs.size);

/** A fieldset's inputs, in the order in which the server validates them. */
function finishFields(node: ElementNode, filter: InputFilter | undefined, place: Place, reading: Reading): InputFilter {
  const inputs = new Map(filter?.inputs);
  const children = place.isInCopiedRow ? byPriority(node.children, 0) : node.children;
  const keys = new Set(children.map(({ element }) => element.key));
  const groups = children.filter(holdsOthers);
  // In a filtered row Laminas reaches no fieldset. Where the row provides that filter, it does reach the fieldsets
  // that provide theirs, and all that come before the last of them.
  const lastReached = place.rowFilter === 'provided' ? groups.findLastIndex(bringsRules) : -1;
  const isReached = (child: ElementNode): boolean =>
    !place.rowFilter || (groups.indexOf(child) <= lastReached && !filter?.inputs.has(child.element.key));
  const withoutElement = [...inputs.keys()].filter((key) => !keys.has(key)).map(bareNode);

  for (const child of [...withoutElement, ...children.filter((each) => !holdsOthers(each)), ...groups]) {
    const { key } = child.element;
    const inside: Place = {
      ...place,
      path: [...place.path, key],
      useElement: place.useElement && (!holdsOthers(child) || isReached(child)),
      // A filtered row's own elements always merge. The fieldsets in it follow the form's setting.
      preferDeclared: place.preferDeclared && (holdsOthers(child) || !place.rowFilter),
      rowFilter: undefined,
    };
    const declared = inputs.get(key);
    const finished = finish(child, declared, inside, reading);
    // An input that an element's own is merged into goes to the end.
    if (child.type.input && finished !== declared) inputs.delete(key);
    if (finished) inputs.set(key, finished);
  }
  return { type: 'inputfilter', at: node.at, ...filter, inputs };
}

/** A collection's filter, with the rules of its rows in `each`. */
function finishRows(node: ElementNode, declared: InputFilter | undefined, place: Place, reading: Reading): InputFilter {
  const { provided, ...row } = node.target ?? bareNode('__index__');
  const hasFields = row.type.kind === 'fieldset' || !node.target;
  const isRowsAlike = !declared?.inputs.size || (declared.each && hasFields);
  if (declared && (!isRowsAlike || (!node.target && node.type.kind !== 'none'))) {
    specError(
      declared.at,
      `"${node.element.key}" needs a collection of fieldsets and a CollectionInputFilter, or neither.`,
    );
  }
  const declaredRow = hasFields ? declared?.each : undefined;
  // A row that provides nothing is an ordinary fieldset.
  const providedRow = place.useElement && !declaredRow && provided?.inputs.size ? provided : undefined;
  if (provided?.inputs.size && !providedRow && !place.isDropWanted) warnOfIgnored(reading, provided.at, 'these rules');
  const rowRules = declaredRow ?? providedRow;
  const inside: Place = {
    ...place,
    path: [...place.path, row.element.key],
    useElement: place.useElement && (!!rowRules || !place.isInBlankRow),
    rowFilter: declaredRow ? 'declared' : providedRow && 'provided',
    isInBlankRow: !!rowRules,
    isInCopiedRow: place.isInCopiedRow || !rowRules,
  };
  const each = finish({ ...row, isProvider: false }, rowRules, inside, reading);
  return { at: node.at, ...declared, type: 'collection', inputs: new Map(), each };
}

/** The rules that the server ends up with for an element, or `undefined` if it has none and so drops its value. */
function finish(
  node: ElementNode,
  declared: Input | InputFilter | undefined,
  place: Place,
  reading: Reading,
): Input | InputFilter | undefined {
  const filter = declared && 'inputs' in declared ? declared : undefined;
  if (!filter && !holdsOthers(node)) return finishInput(node, declared as Input | undefined, place, reading);
  if (declared?.serverRule) return declared;

  // Declared rules take the place of all those inside, if they are one input or the fieldset is a provider.
  const useElement = place.useElement && !(declared && (!filter || node.isProvider));
  const provided = useElement && !declared ? node.provided : undefined;
  if (node.provided?.inputs.size && !provided && !place.isDropWanted) {
    warnOfIgnored(reading, node.provided.at, 'these rules');
  }
  const inside = { ...place, useElement };
  const finished =
    node.target || filter?.each
      ? finishRows(node, filter, inside, reading)
      : finishFields(node, filter ?? provided, inside, reading);
  return useElement || filter ? finished : declared;
}

/** Adds what a form's elements and fieldsets bring to its `input_filter`, as Laminas does. An exporter gets this from PHP. */
export function finishFilter(
  form: ElementNode,
  declared: InputFilter | undefined,
  reading: Reading,
): InputFilter | undefined {
  const option = (name: string): boolean | undefined => readFlag(form.element.options[name], `options.${name}`);
  const useElement = option('use_input_filter_defaults') ?? true;
  const preferDeclared = option('prefer_form_input_filter');
  const place: Place = {
    path: [],
    useElement,
    preferDeclared: preferDeclared ?? !declared,
    isDropWanted: !useElement || !!preferDeclared,
  };
  return finish({ ...form, provided: undefined }, declared, place, reading) as InputFilter | undefined;
}
