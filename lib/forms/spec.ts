import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ValidationGroup } from './engine/form.js';
import type { FilterOptions, ValidatorOptions } from './rule-options.js';

/** Settings by name. `json_encode` writes an empty set as `[]`. */
export type Settings = { readonly [name: string]: unknown } | readonly never[];

/** A list. `json_encode` writes one that has gaps or string keys as an object. */
export type Listed<Item> = readonly (Item | null)[] | { readonly [key: string]: Item | null | undefined };

/** A yes or no as PHP configuration spells it. */
export type Flag = boolean | number | string | null;

/**
 * Settings that an editor offers, beside any others. A spec may spell them as PHP does, so `createForm` checks them, and
 * the compiler doesn't. An option that takes a function is untyped, and so puts no type on that function's parameters.
 */
type Offered<Known> = {
  readonly [Name in keyof Known]?: Known[Name] extends infer Value
    ? Value extends (...given: never[]) => unknown
      ? unknown
      : Value
    : never;
} & { readonly [name: string]: unknown };

/** The built-in kinds of element. */
export type ElementTypeName =
  | 'button'
  | 'captcha'
  | 'checkbox'
  | 'collection'
  | 'color'
  | 'csrf'
  | 'date'
  | 'date-select'
  | 'date-time-select'
  | 'datetime'
  | 'datetime-local'
  | 'email'
  | 'fieldset'
  | 'file'
  | 'hidden'
  | 'image'
  | 'month'
  | 'month-select'
  | 'multi-checkbox'
  | 'number'
  | 'password'
  | 'radio'
  | 'range'
  | 'reset'
  | 'search'
  | 'select'
  | 'submit'
  | 'tel'
  | 'text'
  | 'textarea'
  | 'time'
  | 'url'
  | 'week';

/** The options of elements, fieldsets and forms that mean something in the page. An application may add its own. */
export interface ElementOptions {
  /** The text of the label, or of a fieldset's legend. */
  label: string;
  /** Attributes for the `<label>`. */
  label_attributes: Settings;
  /** Help text, shown with the control. */
  description: string;
  /** The choices of a select, radio group or multi-checkbox: labels by value, or a list of `{ value, label }`. */
  value_options: Settings | readonly unknown[];
  /** The label of a select's first, empty choice. */
  empty_option: unknown;
  /** Accepts a value that is not among `value_options`. */
  disable_inarray_validator: boolean;
  /** Adds a hidden input, so that something is sent when nothing is chosen. */
  use_hidden_element: boolean;
  /** What a ticked checkbox sends. The default is `1`. */
  checked_value: string;
  /** What a checkbox that is not ticked sends. The default is `0`. */
  unchecked_value: string;
  /** What a multiple select sends when nothing is chosen. */
  unselected_value: string;
  /** The PHP format of a date or time, such as `Y-m-d`. */
  format: string;
  /** The first year that a date select offers. */
  min_year: number;
  /** The last year that a date select offers. */
  max_year: number;
  /** Starts each part of a date select with an empty choice. */
  create_empty_option: boolean;
  /** Gives a date and time select a part for seconds. */
  should_show_seconds: boolean;
  /** The element or fieldset that each row of a collection holds. */
  target_element: ElementSpec;
  /** The number of rows that a collection starts with. The default is 1. */
  count: number;
  /** `false` refuses more rows than `count`. */
  allow_add: boolean;
  /** `false` refuses fewer rows than `count`. */
  allow_remove: boolean;
  /** Renders a `<template>` for new rows. */
  should_create_template: boolean;
  /** What stands for the row's index in the template. The default is `__index__`. */
  template_placeholder: string;
  /** The text of the button that adds a row. */
  add_label: string;
  /** The text of the button that removes a row. */
  remove_label: string;
  /** The rules that a fieldset brings along, written like `input_filter`. */
  input_filter_spec: InputFilterSpec;
  /** Fields to render together, each group as `{ label, elements: ['a', 'b'] }`. */
  display_groups: readonly unknown[];
  /** On a form: puts its name around its controls' names, as in `login[email]`. */
  wrap_elements: boolean;
  /** On a form: `false` leaves out the rules that elements imply. */
  use_input_filter_defaults: boolean;
  /** On a form: lets `input_filter` decide an input's type and fallback where an element has rules of its own. */
  prefer_form_input_filter: boolean;
}

/** What a Laminas form factory takes. */
export interface FormSpec extends ElementSpec {
  /** Rules by field name, or a list of inputs that each have a `name`. */
  readonly input_filter?: InputFilterSpec | null | undefined;
  /** The fields to validate when a call gives no `only`. */
  readonly validation_group?: ValidationGroup | null | undefined;
  /** Leaves the whole form to the server. */
  readonly server_only?: Flag | undefined;
  /** Beside `server_only`: still runs it, and gives what it finds as the result's `advice`. */
  readonly advice?: Flag | undefined;
  /** The name under which a form with `server_only` is listed in `form.serverOnly`. */
  readonly rule?: unknown;
  /** Written by the exporter: `input_filter` is complete, and elements add no rules to it. */
  readonly exported?: unknown;
}

/** One element, fieldset or collection. */
export interface ElementSpec {
  readonly name?: string | number | null | undefined;
  /** A short name such as `email`, or a class name. */
  readonly type?: ElementTypeName | (string & {}) | null | undefined;
  readonly attributes?: Settings | null | undefined;
  readonly options?: Offered<ElementOptions> | Settings | null | undefined;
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
  /** Leaves the whole field to the server. */
  readonly server_only?: Flag | undefined;
  /** Beside `server_only`: still runs it, and gives what it finds as the result's `advice`. */
  readonly advice?: Flag | undefined;
  /** The name under which a field with `server_only` is listed in `form.serverOnly`. */
  readonly rule?: unknown;
  /** The texts for a required field that didn't come (`isEmpty`), and for an `ArrayInput` that is no list (`notArray`). */
  readonly messages?: unknown;
}

/** A filter or validator by its Laminas name. */
export interface NamedRule<OfferedName extends string = never> {
  // A plain `string` would swallow the offered names.
  readonly name: OfferedName | (string & {});
  readonly options?: Settings | null | undefined;
  readonly priority?: number | string | null | undefined;
  readonly break_chain_on_failure?: Flag | undefined;
  /** Leaves the rule to the server. No validator runs in the page behind such a filter. */
  readonly server_only?: Flag | undefined;
  /** Beside `server_only`: still runs it, and gives what it finds as the result's `advice`. */
  readonly advice?: Flag | undefined;
}

interface BuiltInRule<Name extends string, Options> extends NamedRule {
  readonly name: Name;
  readonly options?: Offered<Options>;
}

type RuleFrom<Table, Names extends keyof Table & string = keyof Table & string> =
  NamedRule<Names> | { [Name in Names]: BuiltInRule<Name, Table[Name]> }[Names];

/** A filter by name, or a function from value to value. It gets `null` for a field that did not come. */
export type FilterSpec = RuleFrom<FilterOptions> | ((value: unknown) => unknown);

/** A validator by name, any Standard Schema, or a function that returns what is wrong with a value. */
export type ValidatorSpec =
  | RuleFrom<ValidatorOptions>
  | StandardSchemaV1
  | ((value: unknown, context: Readonly<Record<string, unknown>>) => Faults | Promise<Faults>);

type Faults = readonly { readonly code: string; readonly message: string }[];

export type { ValidationGroup };

/** An element kind of your own. It rewrites an element's spec as one of a built-in kind, often adding an `input`. */
export type ElementKind = (spec: ElementSpec) => ElementSpec;
