// The parts of a spec once they are read, and before they are joined into a plan, with the steps that both readers share.
import type { Recipe } from '../../rules/definition.js';
import type { Element, FieldKind } from '../engine/field.js';
import type { ElementType } from './element-type.js';
import {
  checkDepth,
  readArray,
  readFlag,
  readInteger,
  readItems,
  readName,
  readServerRule,
  readText,
} from './read-values.js';

type Spec = Record<string, unknown>;

/** A filter or validator as the spec has it, or as an element implies it. */
export interface RuleSource {
  readonly at: string;
  readonly value?: unknown;
  readonly implied?: Recipe;
}

/** The rules for one value. */
export interface Input {
  /** `input`, or a key in the table of inputs. */
  readonly type: string;
  readonly at: string;
  readonly required: boolean;
  readonly allowEmpty?: boolean | undefined;
  readonly continueIfEmpty?: boolean | undefined;
  readonly breakOnFailure?: boolean | undefined;
  readonly errorMessage?: string | undefined;
  /** The server's texts for `isEmpty` and `notArray`. */
  readonly messages?: Readonly<Record<string, unknown>>;
  /** `undefined` for none. `null` is a fallback like any other. */
  readonly fallback?: unknown;
  /** What only this type of input understands. It goes to the type's check as it is. */
  readonly options?: object | undefined;
  readonly filters: readonly RuleSource[];
  readonly validators: readonly RuleSource[];
  /** What `form.serverOnly` lists, when the whole input is the server's. */
  readonly serverRule?: string | undefined;
}

/** The rules for the fields of a fieldset, or of each row of a collection. */
export interface InputFilter {
  readonly type: 'inputfilter' | 'optionalinputfilter' | 'collection';
  readonly at: string;
  readonly inputs: ReadonlyMap<string, Input | InputFilter>;
  /** The rules of each row of a collection. */
  readonly each?: Input | InputFilter | undefined;
  readonly required?: boolean | undefined;
  readonly requiredMessage?: string | undefined;
  readonly count?: number | undefined;
  readonly ifPresent?: boolean | undefined;
  readonly serverRule?: string | undefined;
}

/** An element as read from a spec, before it meets `input_filter`. */
export interface ElementNode {
  readonly element: Element;
  readonly type: ElementType;
  readonly at: string;
  /** In the order of the spec, which is the order of the server's inputs. */
  readonly children: readonly ElementNode[];
  /** A collection's `target_element`. */
  readonly target?: ElementNode | undefined;
  /** The element's `input`. Only a hand-written spec has this, and the three below. */
  readonly input?: unknown;
  /** Whether it is an InputFilterProviderFieldset. */
  readonly isProvider?: boolean | undefined;
  /** A fieldset's `input_filter_spec`. */
  readonly provided?: InputFilter | undefined;
  /** Where it is shown among the others: the highest comes first. */
  readonly priority?: number | undefined;
}

/** Whether an element holds other elements. */
export const isContainer = (kind: FieldKind): boolean => kind === 'fieldset' || kind === 'collection';

/** Stands in for the element of a field that only `input_filter` names. */
export const bareNode = (key: string): ElementNode => ({
  element: { key, kind: 'none', attributes: {}, options: {} },
  type: { kind: 'none' },
  at: '',
  children: [],
});

/** An element's type, and its spec as that type reads it. */
export interface FoundElement {
  readonly spec: Spec;
  readonly type: ElementType;
  readonly isProvider?: boolean;
}

/** Where an element stands in a spec. */
export interface Position {
  readonly at: string;
  readonly depth: number;
  /** The placeholders of the collections around it. */
  readonly placeholders: readonly string[];
  /** Its key, if that isn't its name. */
  readonly key?: string | undefined;
  /** Its type if it names none, where that isn't `text`. */
  readonly defaultType?: string | undefined;
}

/** What a reader does with elements in its own way. */
export interface ElementSteps {
  find(spec: Spec, defaultType: string, at: string): FoundElement;
  /** Completes a node with its children. `inside` is their position, but for `at`. */
  finish(node: Omit<ElementNode, 'children'>, spec: Spec, inside: Position): ElementNode;
}

/** Reads an element and all that it holds. */
export function readElement(source: unknown, position: Position, steps: ElementSteps): ElementNode {
  const { at, depth, placeholders, defaultType = 'text' } = position;
  checkDepth(depth, at);
  const { spec, type, isProvider } = steps.find(readArray(source, at), defaultType, at);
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

  const inside = { at, depth: depth + 1, placeholders };
  let target: ElementNode | undefined;
  if (element.placeholder) {
    // An inner template must survive the filling in of the outer one.
    const key = placeholders.includes(element.placeholder)
      ? `__index${placeholders.length + 1}__`
      : element.placeholder;
    const row = { ...inside, at: `${at}.options.target_element`, key, placeholders: [...placeholders, key] };
    element = { ...element, placeholder: key };
    if (options.target_element) target = readElement(options.target_element, row, steps);
  }
  return steps.finish({ element, type, at, isProvider, target }, spec, inside);
}

/** Reads one field's rules. What they don't say is taken from `defaults`. */
export function readInputKeys(spec: Spec, type: string, at: string, defaults?: Input): Input {
  const flag = (name: string): boolean | undefined => readFlag(spec[name], `${at}.${name}`);
  return {
    type,
    at,
    required: flag('required') ?? (spec.required !== null && (defaults?.required ?? true) && !flag('allow_empty')),
    allowEmpty: flag('allow_empty') ?? defaults?.allowEmpty,
    continueIfEmpty: flag('continue_if_empty') ?? defaults?.continueIfEmpty,
    breakOnFailure: flag('break_on_failure'),
    errorMessage: readText(spec.error_message, `${at}.error_message`),
    messages: Object(spec.messages),
    fallback: spec.fallback_value,
    filters: readItems(spec.filters, `${at}.filters`),
    validators: readItems(spec.validators, `${at}.validators`),
    serverRule: readServerRule(spec, at, 'Input'),
  };
}

/** What a filter says of itself. Its inputs are still to be added. */
export const readFilterKeys = (spec: Spec, type: string, at: string) => ({
  type: type as InputFilter['type'],
  at,
  inputs: new Map<string, Input | InputFilter>(),
  ifPresent: spec.if_present === true,
  serverRule: readServerRule(spec, at, 'InputFilter'),
});

/** What a CollectionInputFilter says of its rows as a whole. */
export const readRowKeys = (spec: Spec, at: string): Partial<InputFilter> => ({
  required: readFlag(spec.required, `${at}.required`),
  requiredMessage: readText(spec.required_message, `${at}.required_message`),
  count: readInteger(spec.count, `${at}.count`),
});
