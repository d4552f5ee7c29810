import { ruleKey } from '../../php/rule-name.js';
import { isEmpty } from '../../php/types.js';
import { likelySpelling } from '../../php/unknown-options.js';
import type { Element, FieldKind } from '../engine/field.js';
import { ownValue } from '../engine/own-value.js';
import type { ElementSpec } from '../spec.js';
import type { ElementType } from './element-type.js';
import { elementKeys, elementOptions, entryKeys, flagKeys, formKeys, formOptions, inputKeys } from './known-keys.js';
import { nearMiss } from './near-miss.js';
import { type InputFilter, readInputFilter } from './read-input-filter.js';
import { checkDepth, readArray, readInteger, readItems, readName, readText } from './read-values.js';
import { type Reading, warn, warnOfIgnored, warnOfUnknownKeys } from './reading.js';
import { specError } from './spec-error.js';

/** An element as read from a spec, before it meets `input_filter`. */
export interface ElementNode {
  readonly element: Element;
  readonly type: ElementType;
  readonly at: string;
  /** The element's `input`. */
  readonly input?: unknown;
  /** Whether it is an InputFilterProviderFieldset. */
  readonly isProvider?: boolean;
  /** A fieldset's `input_filter_spec`. */
  readonly provided?: InputFilter | undefined;
  /** In the order of the spec, which is the order of the server's inputs. */
  readonly children: readonly ElementNode[];
  /** Where it is shown among the others: the highest comes first. */
  readonly priority?: number | undefined;
  /** A collection's `target_element`. */
  readonly target?: ElementNode | undefined;
}

/** Where an element stands in a spec. */
export interface Position {
  readonly at: string;
  readonly depth: number;
  /** Its type, if it names none. */
  readonly defaultType: string;
  /** Its key, if that isn't its name. */
  readonly key?: string | undefined;
  /** The placeholders of the collections around it. */
  readonly placeholders: readonly string[];
}

/** Whether an element holds other elements. */
export const isContainer = (kind: FieldKind): boolean => kind === 'fieldset' || kind === 'collection';

/** The key of an element's type in the table. */
export const elementKey = (type: string): string => ruleKey(type).replace(/^(laminas|zend)/, '');

function findType(name: string, at: string, { tables, options, isExported }: Reading): ElementType {
  const key = elementKey(name);
  // The form itself is one, so a fieldset is never missing.
  if (['fieldset', 'form', 'inputfilterproviderfieldset'].includes(key)) {
    return { kind: 'fieldset', optionNames: ['input_filter_spec', ...formOptions] };
  }
  const type = ownValue(tables.elements, key) as ElementType | undefined;
  if (type) return type;
  // An exported element only says which control it is, so its rules run without it.
  if (options.onMissing?.('elements', key) || isExported) return { kind: 'text', holds: () => 'any' };
  const likely = !/^(date|month|datetime)select$/.test(key) && nearMiss(key, Object.keys(tables.elements));
  const advice = likely
    ? `Did you mean "${likely}"?`
    : 'Date selects come with allRules, and your own kinds with "elements".';
  return specError(at, `"${name}" is no kind of element that is loaded. ${advice}`);
}

/** Laminas ignores keys that it doesn't expect, so whoever wrote them believes in rules that the server doesn't have. */
function checkKeys(
  spec: Record<string, unknown>,
  node: Omit<ElementNode, 'children'>,
  depth: number,
  reading: Reading,
): void {
  const { element, type, at } = node;
  const { options, key: name, kind } = element;
  const misplaced = { validators: true, filters: true, input_filter: depth > 0, input: isContainer(kind) };
  for (const [key, isMisplaced] of Object.entries(misplaced)) {
    if (isMisplaced && !isEmpty(spec[key] ?? options[key])) {
      specError(`${at}.${key}`, `move this to the form's "input_filter".`);
    }
  }
  if (kind !== 'fieldset' && !isEmpty(spec.elements ?? spec.fieldsets)) {
    specError(`${at}.type`, 'only a fieldset can have elements.');
  }

  const known = depth ? elementKeys : [...elementKeys, ...formKeys];
  const optionNames = [...elementOptions, ...(type.optionNames ?? [])];
  for (const [key, value] of Object.entries(spec)) {
    if (known.includes(key) || value == null) continue;
    let likely = likelySpelling(key, known);
    if (optionNames.includes(key)) likely = `options.${key}`;
    if (inputKeys.includes(key)) likely = `input_filter.${name}.${key}`;
    warn(reading, `${at}.${key}`, `The key "${key}" is unknown here, and is ignored.`, likely);
  }
  for (const key of Object.keys(options)) {
    const likely = key === 'required' ? `input_filter.${name}.${key}` : nearMiss(key, optionNames);
    if (likely) warn(reading, `${at}.options.${key}`, `The option "${key}" is ignored.`, likely);
  }
}

/** Reads an element and all that it holds. */
export function readElement(source: unknown, position: Position, reading: Reading): ElementNode {
  const { at, depth, defaultType, placeholders } = position;
  checkDepth(depth, at);
  const given = readArray(source, at);
  const givenType = readText(given.type, `${at}.type`) ?? defaultType;
  const ownKinds = Object.entries(reading.options.elements ?? {});
  const ownKind = ownKinds.find(([name]) => ruleKey(name) === ruleKey(givenType))?.[1];
  const spec = ownKind ? (ownKind(given as ElementSpec) as typeof given) : given;
  const typeName = ownKind ? `${spec.type ?? defaultType}` : givenType;
  const type = findType(typeName, `${at}.type`, reading);
  const attributes = readArray(spec.attributes, `${at}.attributes`);
  const options = readArray(spec.options, `${at}.options`);

  let element: Element = {
    key: position.key ?? readName(attributes.name ?? spec.name, `${at}.name`),
    kind: type.kind,
    label: readText(options.label, `${at}.options.label`),
    description: readText(options.description, `${at}.options.description`),
    attributes,
    options,
    // Laminas takes no other spelling, such as 1, for a yes.
    multiple: attributes.multiple === true || attributes.multiple === 'multiple',
  };
  checkKeys(spec, { element, type, at }, depth, reading);
  element = { ...element, ...type.describe?.({ element, at }) };

  let target: ElementNode | undefined;
  if (element.placeholder) {
    // An inner template must survive the filling in of the outer one.
    const key = placeholders.includes(element.placeholder)
      ? `__index${placeholders.length + 1}__`
      : element.placeholder;
    const targetAt = `${at}.options.target_element`;
    const row = { at: targetAt, depth: depth + 1, defaultType: 'text', key, placeholders: [...placeholders, key] };
    element = { ...element, placeholder: key };
    if (options.target_element) target = readElement(options.target_element, row, reading);
    else if (!reading.isExported) specError(targetAt, 'expected the element that each row holds.');
  }

  const isProvider = elementKey(typeName) === 'inputfilterproviderfieldset';
  const providedAt = `${at}.options.input_filter_spec`;
  const hasProvided = isProvider || options.input_filter_spec != null;
  const provided = hasProvided && depth ? readInputFilter(options.input_filter_spec, providedAt, reading) : undefined;
  if (hasProvided && !depth) warnOfIgnored(reading, providedAt, 'this option');
  // An element kind of the user's stands for a class, which may well be a provider.
  else if (provided?.inputs.size && !isProvider && !ownKind) {
    const problem = `Laminas reads this only on an InputFilterProviderFieldset, so the server isn't enforcing it.`;
    warn(reading, providedAt, problem);
  }
  const children = readChildren(spec, position, reading);
  return {
    element,
    type,
    at,
    input: spec.input,
    isProvider: isProvider || !!(ownKind && provided),
    provided,
    target,
    children,
  };
}

function readChildren(spec: Record<string, unknown>, parent: Position, reading: Reading): ElementNode[] {
  const children = new Map<string, ElementNode>();
  for (const [list, defaultType] of Object.entries({ elements: 'text', fieldsets: 'fieldset' })) {
    for (const { value, at } of readItems(spec[list], `${parent.at}.${list}`)) {
      const entry = readArray(value, at);
      const flags = readArray(entry.flags, `${at}.flags`);
      const source = entry.spec ?? specError(at, 'expected { "spec": { "name": … } }.');
      warnOfUnknownKeys(reading, entry, at, entryKeys);
      warnOfUnknownKeys(reading, flags, `${at}.flags`, flagKeys);
      const key = flags.name ? readName(flags.name, `${at}.flags.name`) : undefined;
      const child = readElement(
        source,
        { ...parent, at: `${at}.spec`, depth: parent.depth + 1, defaultType, key },
        reading,
      );
      // As in Laminas, a later element replaces an earlier one of the same name.
      children.set(child.element.key, { ...child, priority: readInteger(flags.priority, `${at}.flags.priority`) });
    }
  }
  return [...children.values()];
}
