import { byPriority } from '../php/priority.js';
import { ruleKey } from '../php/rule-name.js';
import { isEmpty } from '../php/types.js';
import { type Element, elementKinds, type FieldKind } from './field.js';
import { type LabelReader, readChoices } from './read-choices.js';
import { type InputFilter, readInputFilter } from './read-input-filter.js';
import type { ElementKind, ElementSpec } from './spec.js';
import {
  checkDepth,
  readArray,
  readFlag,
  readInteger,
  readItems,
  readName,
  readText,
  specError,
} from './spec-reading.js';

/** An element as read from a spec, before it meets `input_filter`. */
export interface ElementNode {
  readonly element: Element;
  readonly at: string;
  /** The element's `input`. */
  readonly input?: unknown;
  /** The rules that a fieldset brings along, as Laminas's InputFilterProviderFieldset does. */
  readonly provided?: InputFilter | undefined;
  readonly children: readonly ElementNode[];
  /** A collection's `target_element`. */
  readonly target?: ElementNode | undefined;
}

/** What reading any element needs. */
export interface ElementReading {
  readonly ownKinds: Readonly<Record<string, ElementKind>>;
  readonly readLabel: LabelReader;
  /** The placeholders of the collections around this element. */
  readonly placeholders: readonly string[];
  readonly depth: number;
}

const aliases: Record<string, FieldKind> = {
  element: 'text',
  hash: 'csrf',
  form: 'fieldset',
  inputfilterproviderfieldset: 'fieldset',
};

const dateFormats: Partial<Record<FieldKind, string>> = {
  date: 'Y-m-d',
  time: 'H:i:s',
  datetime: 'Y-m-d\\TH:iP',
  'datetime-local': 'Y-m-d\\TH:i',
};

/** Whether an element holds other elements. */
export const isContainer = (kind: FieldKind): boolean => kind === 'fieldset' || kind === 'collection';

function findKind(type: string, at: string): FieldKind {
  const key = ruleKey(type).replace(/^(laminas|zend)/, '');
  return (
    (Object.hasOwn(aliases, key) ? aliases[key] : elementKinds.find((kind) => ruleKey(kind) === key)) ??
    specError(at, `"${type}" is no kind of element. Add your own kinds with createForm's "elements" option.`)
  );
}

/** Reads an element and all that it holds. Without a `givenKey`, the spec must have a name. */
export function readElement(
  source: unknown,
  at: string,
  reading: ElementReading,
  defaultType: string,
  givenKey?: string,
): ElementNode {
  const { ownKinds, readLabel, placeholders, depth } = reading;
  checkDepth(depth, at);
  const given = readArray(source, at);
  const type = readText(given.type, `${at}.type`) ?? defaultType;
  const ownKind = Object.entries(ownKinds).find(([name]) => ruleKey(name) === ruleKey(type))?.[1];
  const spec = ownKind ? (ownKind(given as ElementSpec) as typeof given) : given;
  const kind = findKind(ownKind ? `${spec.type ?? defaultType}` : type, `${at}.type`);
  const attributes = readArray(spec.attributes, `${at}.attributes`);
  const options = readArray(spec.options, `${at}.options`);
  const option = <Value>(name: string, read: (value: unknown, at: string) => Value): Value =>
    read(options[name], `${at}.options.${name}`);

  // Laminas ignores these here, so whoever wrote them believes in rules that the server doesn't have.
  const misplaced = { validators: true, filters: true, input_filter: depth > 0, input: isContainer(kind) };
  for (const [key, isMisplaced] of Object.entries(misplaced)) {
    if (isMisplaced && !isEmpty(spec[key] ?? options[key])) {
      specError(`${at}.${key}`, `move this to the form's "input_filter".`);
    }
  }
  if (kind !== 'fieldset' && !isEmpty(spec.elements ?? spec.fieldsets)) {
    specError(`${at}.type`, 'only a fieldset can have elements.');
  }

  const element: { -readonly [Key in keyof Element]: Element[Key] } = {
    key: givenKey ?? readName(attributes.name ?? spec.name, `${at}.name`),
    kind,
    label: option('label', readLabel),
    description: option('description', readLabel),
    attributes,
    options,
    // Laminas takes no other spelling, such as 1, for a yes.
    multiple: kind === 'multi-checkbox' || attributes.multiple === true || attributes.multiple === 'multiple',
    format: dateFormats[kind] && (option('format', readText) ?? dateFormats[kind]),
  };
  const inside = { ...reading, depth: depth + 1 };
  let target: ElementNode | undefined;

  if (/checkbox|radio|select/.test(kind)) {
    const isSingle = kind === 'checkbox';
    element.hasHiddenInput = option('use_hidden_element', readFlag) ?? isSingle;
    element.uncheckedValue =
      option(kind === 'select' ? 'unselected_value' : 'unchecked_value', readText) ?? (isSingle ? '0' : '');
    if (isSingle) element.checkedValue = option('checked_value', readText) ?? '1';
    else {
      const choices = attributes.options ?? options.options ?? options.value_options;
      element.choices = readChoices(choices, `${at}.options.value_options`, readLabel);
    }
  } else if (kind === 'collection') {
    const wanted = option('template_placeholder', readText) || '__index__';
    // An inner template must survive the filling in of the outer one.
    const placeholder = placeholders.includes(wanted) ? `__index${placeholders.length + 1}__` : wanted;
    element.placeholder = placeholder;
    element.count = Math.max(option('count', readInteger) ?? 1, 0);
    element.allowAdd = option('allow_add', readFlag) ?? true;
    element.allowRemove = option('allow_remove', readFlag) ?? true;
    target = option('target_element', (value, targetAt) =>
      value
        ? readElement(value, targetAt, { ...inside, placeholders: [...placeholders, placeholder] }, 'text', placeholder)
        : specError(targetAt, 'expected the element that each row holds.'),
    );
  }
  const provided =
    options.input_filter_spec == null || !depth ? undefined : option('input_filter_spec', readInputFilter);
  return { element, at, input: spec.input, provided, target, children: readChildren(spec, at, inside) };
}

function readChildren(spec: Record<string, unknown>, parentAt: string, reading: ElementReading): ElementNode[] {
  const children = new Map<string, ElementNode & { priority: number | undefined }>();
  for (const [list, defaultType] of Object.entries({ elements: 'text', fieldsets: 'fieldset' })) {
    for (const [item, at] of readItems(spec[list], `${parentAt}.${list}`)) {
      const entry = readArray(item, at);
      const { name, priority } = readArray(entry.flags, `${at}.flags`);
      const source = entry.spec ?? specError(at, 'expected { "spec": { "name": … } }.');
      const key = name ? readName(name, `${at}.flags.name`) : undefined;
      const child = readElement(source, `${at}.spec`, reading, defaultType, key);
      // As in Laminas, a later element replaces an earlier one of the same name.
      children.set(child.element.key, { ...child, priority: readInteger(priority, `${at}.flags.priority`) });
    }
  }
  return byPriority([...children.values()], 0);
}
