import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Field } from './field.js';

/** The keys that lead to a field. A row's index is a number. */
export type Path = readonly (string | number)[];

/** One thing that is wrong with one field. */
export interface Issue {
  /** The control's name, such as `lines[1][quantity]`. It is `''` for the form as a whole. */
  readonly name: string;
  readonly path: Path;
  /** Laminas's message key, such as `isEmpty`. */
  readonly code: string;
  readonly message: string;
}

/** The values of a refused form: the same names, with whatever came. */
export type Unchecked<Values> = Values extends Blob | string | number | boolean | null | undefined
  ? unknown
  : { [Key in keyof Values]: Unchecked<Values[Key]> };

/**
 * Whether the data is valid, with the filtered values and the issues. `advice` holds what the server will probably refuse
 * too. It is absent when there is none, and never changes the other three.
 */
export type FormResult<Values = Record<string, unknown>> =
  | { valid: true; values: Values; issues: Issue[]; advice?: Issue[] }
  | { valid: false; values: Unchecked<Values>; issues: Issue[]; advice?: Issue[] };

/** Values of which any, at any depth, may have been left out. */
export type SomeValues<Values> = Values extends Blob
  ? Values
  : Values extends readonly (infer Row)[]
    ? SomeValues<Row>[]
    : Values extends object
      ? { [Key in keyof Values]?: SomeValues<Values[Key]> }
      : Values;

/** Control names such as `address[zip]`, or Laminas's nested form: `['email', { address: ['zip'] }]`. */
export type ValidationGroup =
  | readonly (string | number | ValidationGroup)[]
  | { readonly [name: string]: string | number | ValidationGroup | undefined };

/** Which fields to validate. The others are left out of `values`. */
export interface ValidateOptions {
  /** These fields alone: a validation group. */
  only?: ValidationGroup | undefined;
  /** All but these. */
  except?: ValidationGroup | undefined;
  /** Only the fields that came. */
  partial?: boolean | undefined;
}

/** A rule that the form doesn't run, because only a server can. */
export interface ServerOnlyRule {
  /** The field's name. */
  readonly name: string;
  /** The rule's name as the spec has it. */
  readonly rule: string;
}

/** Something in a spec that is probably a mistake, though a form can be made of it. */
export interface SpecWarning {
  /** Where it is in the spec, such as `input_filter.name.validators[0].options.mni`. */
  readonly path: string;
  /** What is wrong, and what to do. */
  readonly message: string;
  /** The likely spelling, if it is a name that is close to a known one. */
  readonly suggestion?: string | undefined;
}

/** A form's rules. It holds no data, so one form serves any number of calls. */
export interface Form<Values = Record<string, unknown>, Input = Record<string, unknown>> {
  /** The top-level fields, in display order. */
  readonly fields: readonly Field[];
  /** The rules that this form leaves to the server, and those on which it only gives advice. */
  readonly serverOnly: readonly ServerOnlyRule[];
  /** Unknown keys in the spec, and rules in it that Laminas ignores. */
  readonly warnings: readonly SpecWarning[];
  readonly '~standard': StandardSchemaV1.Props<Input, Values>;
  /** The field behind a control's name or path, such as `lines[1][quantity]`. */
  field(name: string | Path): Field | undefined;
  /** Filters and validates an object, `FormData` or `URLSearchParams`. Throws if a rule turns out to be asynchronous. */
  validate(data: unknown): FormResult<Values>;
  validate(data: unknown, options: ValidateOptions | undefined): FormResult<SomeValues<Values>>;
  /** As `validate`, and waits for rules that read files or ask a server. */
  validateAsync(data: unknown): Promise<FormResult<Values>>;
  validateAsync(data: unknown, options: ValidateOptions | undefined): Promise<FormResult<SomeValues<Values>>>;
  /**
   * Validates one field, reading no more of `data` than its rules do. The result is a promise only if a rule returned one.
   * A fieldset or collection gives its own issues, not those of the fields inside.
   */
  validateField(name: string | Path, data: unknown): Issue[] | Promise<Issue[]>;
}
