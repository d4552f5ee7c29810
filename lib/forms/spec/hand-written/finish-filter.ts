import { byPriority } from '../../../rules/priority.js';
import { bareNode, type ElementNode, type Input, type InputFilter, isContainer } from '../nodes.js';
import { readFlag } from '../read-values.js';
import type { Reading } from '../reading.js';
import { specError } from '../spec-error.js';
import { finishInput } from './finish-input.js';
import type { Place } from './place.js';
import { warnOfIgnored } from './warnings.js';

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
