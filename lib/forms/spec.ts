import type { StandardSchemaV1 } from '@standard-schema/spec';

/** Settings by name. `json_encode` writes an empty set as `[]`. */
export type Settings = { readonly [name: string]: unknown } | readonly never[];

/** A list. `json_encode` writes one that has gaps or string keys as an object. */
export type Listed<Item> = readonly (Item | null)[] | { readonly [key: string]: Item | null | undefined };

/** A yes or no as PHP configuration spells it. */
export type Flag = boolean | number | string | null;

/** What a Laminas form factory takes. */
export interface FormSpec extends ElementSpec {
  /** Rules by field name, or a list of inputs that each have a `name`. */
  readonly input_filter?: InputFilterSpec | null | undefined;
  /** The fields to validate when a call gives no `only`. */
  readonly validation_group?: ValidationGroup | null | undefined;
}

/** One element, fieldset or collection. */
export interface ElementSpec {
  readonly name?: string | number | null | undefined;
  /** A short name such as `email`, or a class name. */
  readonly type?: string | null | undefined;
  readonly attributes?: Settings | null | undefined;
  readonly options?: Settings | null | undefined;
  readonly elements?: Listed<ElementEntry> | null | undefined;
  readonly fieldsets?: Listed<ElementEntry> | null | undefined;
  /** Rules added to those of the element's kind. Laminas has no such key: it mirrors a class's own input. */
  readonly input?: InputSpec | undefined;
  /** For the server alone, as are `object` and `factory`. */
  readonly hydrator?: unknown;
  readonly object?: unknown;
  readonly factory?: unknown;
}

/** An item of `elements` or `fieldsets`. `flags` may hold another `name`, and a `priority` (highest first). */
export interface ElementEntry {
  readonly spec: ElementSpec;
  readonly flags?: Settings | null | undefined;
}

/** Inputs and nested filters by name, or as a list. A nested filter has a `type`, such as `InputFilter`. */
export type InputFilterSpec =
  | readonly (InputSpec | InputFilterSpec | null)[]
  | { readonly [name: string]: InputSpec | InputFilterSpec | Flag | undefined };

/** The rules for one field. */
export interface InputSpec {
  readonly name?: string | number | undefined;
  /** `Input` (the default), `ArrayInput` or `FileInput`. */
  readonly type?: string | undefined;
  readonly required?: Flag | undefined;
  readonly allow_empty?: Flag | undefined;
  readonly continue_if_empty?: Flag | undefined;
  readonly break_on_failure?: Flag | undefined;
  readonly error_message?: string | null | undefined;
  readonly fallback_value?: unknown;
  readonly filters?: Listed<FilterSpec> | null | undefined;
  readonly validators?: Listed<ValidatorSpec> | null | undefined;
}

/** A filter or validator by its Laminas name. */
export interface NamedRule {
  readonly name: string;
  readonly options?: Settings | null | undefined;
  readonly priority?: number | string | null | undefined;
  readonly break_chain_on_failure?: Flag | undefined;
}

/** A filter by name, or a function from value to value. It gets `null` for a field that did not come. */
export type FilterSpec = NamedRule | ((value: unknown) => unknown);

/** A validator by name, any Standard Schema, or a function that returns what is wrong with a value. */
export type ValidatorSpec =
  | NamedRule
  | StandardSchemaV1
  | ((value: unknown, context: Readonly<Record<string, unknown>>) => Faults | Promise<Faults>);

type Faults = readonly { readonly code: string; readonly message: string }[];

/** Control names such as `address[zip]`, or Laminas's nested form: `['email', { address: ['zip'] }]`. */
export type ValidationGroup =
  | readonly (string | number | ValidationGroup)[]
  | { readonly [name: string]: string | number | ValidationGroup | undefined };

/** An element kind of your own. It rewrites an element's spec as one of a built-in kind, often adding an `input`. */
export type ElementKind = (spec: ElementSpec) => ElementSpec;
