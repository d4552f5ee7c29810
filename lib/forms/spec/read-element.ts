import { ruleKey } from '../../rules/rule-name.js';
import type { Element } from '../engine/field.js';
import { ownValue } from '../engine/naming.js';
import type { ElementSpec } from '../spec.js';
import type { ElementType } from './element-type.js';
import type { ElementNode } from './nodes.js';
import { readInputFilter } from './read-input-filter.js';
import { checkDepth, readArray, readInteger, readItems, readName, readText } from './read-values.js';
import type { Reading } from './reading.js';
import { specError } from './spec-error.js';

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

/** The key of an element's type in the table. */
export const elementKey = (type: string): string => ruleKey(type).replace(/^(laminas|zend)/, '');

function findType(name: string, at: string, reading: Reading): ElementType {
  const { tables, options, handWritten } = reading;
  const key = elementKey(name);
  // The form itself is one, so a fieldset is never missing.
  if (['fieldset', 'form', 'inputfilterproviderfieldset'].includes(key)) {
    return { kind: 'fieldset', optionNames: ['input_filter_spec'] };
  }
  const type = ownValue(tables.elements, key) as ElementType | undefined;
  if (type) return type;
  // An exported element only says which control it is, so its rules run without it.
  if (options.onMissing?.('elements', key) || !handWritten) return { kind: 'text', holds: () => 'any' };
  return specError(
    at,
    `"${name}" is no kind of element that is loaded. ${handWritten.adviceFor('elements', key, reading)}`,
  );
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
  }

  const hasProvided = options.input_filter_spec != null;
  // An element kind of the user's stands for a class, which may well be a provider.
  const isProvider = elementKey(typeName) === 'inputfilterproviderfieldset' || (hasProvided && !!ownKind);
  const providedAt = `${at}.options.input_filter_spec`;
  const provided =
    isProvider || hasProvided ? readInputFilter(options.input_filter_spec, providedAt, reading) : undefined;
  const children = readChildren(spec, position, reading);
  const node = { element, type, at, input: spec.input, isProvider, provided, target, children };
  reading.handWritten?.checkElement(spec, node, reading);
  return node;
}

function readChildren(spec: Record<string, unknown>, parent: Position, reading: Reading): ElementNode[] {
  const children = new Map<string, ElementNode>();
  for (const [list, defaultType] of Object.entries({ elements: 'text', fieldsets: 'fieldset' })) {
    for (const { value, at } of readItems(spec[list], `${parent.at}.${list}`)) {
      const entry = readArray(value, at);
      const flags = readArray(entry.flags, `${at}.flags`);
      const source = entry.spec ?? specError(at, 'expected { "spec": { "name": … } }.');
      reading.handWritten?.checkKeys('entry', entry, at, reading);
      reading.handWritten?.checkKeys('flags', flags, `${at}.flags`, reading);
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
