import type { Recipe } from '../../rules/definition.js';
import type { Element, Field, FieldKind } from '../engine/field.js';
import type { FromFramework } from '../engine/plan.js';

/** One of Laminas's types of input, or its collection: the function that makes its check. */
export interface InputType {
  readonly check: Recipe['make'];
  /** The validator that Laminas puts first in a FileInput. */
  readonly upload?: Recipe;
}

/** The input that an element has before `input_filter` adds to it. */
export interface ImpliedInput {
  readonly type?: 'fileinput';
  readonly required: boolean;
  readonly allowEmpty?: boolean;
  readonly continueIfEmpty?: boolean;
  readonly filters?: readonly Recipe[];
  /** They stop at the first fault. `false` stands for one that is off. */
  readonly validators?: readonly (Recipe | false)[];
}

/** An element as its type gets it. */
export interface ElementSource {
  /** What all elements have, and for `input` also what `describe` gave. */
  readonly element: Element;
  /** Its place in the spec. */
  readonly at: string;
}

/** What the reader knows of one kind of element. */
export interface ElementType {
  readonly kind: FieldKind;
  /** The options that this kind reads, besides those of every element. */
  readonly optionNames?: readonly string[];
  /** What the element's options and attributes say of its field. */
  describe?(source: ElementSource): Partial<Element>;
  /** Its own input. An element without one gets an optional input, and only if none is declared. */
  input?(source: ElementSource): ImpliedInput;
  /** The shape of its data, when that isn't text. */
  holds?(element: Element): Field['holds'];
  /** What to say of it when it is required and empty. */
  readonly whenEmpty?: string;
  /** A rule of its own that only the server can run. */
  readonly serverRule?: string;
  readonly fromFramework?: FromFramework;
}
