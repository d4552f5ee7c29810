// The parts of a spec once they are read, and before they are joined into a plan. Both readers give these.
import type { Recipe } from '../../rules/definition.js';
import type { Element, FieldKind } from '../engine/field.js';
import type { ElementType } from './element-type.js';
import { readArray, readText } from './read-values.js';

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
  readonly isProvider?: boolean;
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

/** What an element's spec says of its field. `placeholders` are those of the collections around it. */
export function describeElement(
  { key, type, at }: { key: string; type: ElementType; at: string },
  spec: Record<string, unknown>,
  placeholders: readonly string[],
): Element {
  const attributes = readArray(spec.attributes, `${at}.attributes`);
  const options = readArray(spec.options, `${at}.options`);
  const common: Element = {
    key,
    kind: type.kind,
    label: readText(options.label, `${at}.options.label`),
    description: readText(options.description, `${at}.options.description`),
    attributes,
    options,
    // Laminas takes no other spelling, such as 1, for a yes.
    multiple: attributes.multiple === true || attributes.multiple === 'multiple',
  };
  const element = { ...common, ...type.describe?.({ element: common, at }) };
  // An inner template must survive the filling in of the outer one.
  const isTaken = placeholders.includes(element.placeholder as string);
  return isTaken ? { ...element, placeholder: `__index${placeholders.length + 1}__` } : element;
}
