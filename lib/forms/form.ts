import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Field } from './field.js';
import type { ValidationGroup } from './spec.js';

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

/** A verdict, with the filtered values. */
export type FormResult<Values = Record<string, unknown>> =
  { valid: true; values: Values; issues: Issue[] } | { valid: false; values: Unchecked<Values>; issues: Issue[] };

/** Values of which any, at any depth, may have been left out. */
export type SomeValues<Values> = Values extends Blob
  ? Values
  : Values extends readonly (infer Row)[]
    ? SomeValues<Row>[]
    : Values extends object
      ? { [Key in keyof Values]?: SomeValues<Values[Key]> }
      : Values;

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

/** A form's rules. It holds no data, so one form serves any number of calls. */
export interface Form<Values = Record<string, unknown>, Input = Record<string, unknown>> {
  /** The top-level fields, in display order. */
  readonly fields: readonly Field[];
  readonly serverOnly: readonly ServerOnlyRule[];
  readonly '~standard': StandardSchemaV1.Props<Input, Values>;
  /** The field behind a control's name or path, such as `lines[1][quantity]`. */
  field(name: string | Path): Field | undefined;
  /** Filters and judges an object, `FormData` or `URLSearchParams`. Throws if a rule turns out to be asynchronous. */
  validate(data: unknown): FormResult<Values>;
  validate(data: unknown, options: ValidateOptions | undefined): FormResult<SomeValues<Values>>;
  /** As `validate`, and waits for rules that read files or ask a server. */
  validateAsync(data: unknown): Promise<FormResult<Values>>;
  validateAsync(data: unknown, options: ValidateOptions | undefined): Promise<FormResult<SomeValues<Values>>>;
  /**
   * Judges one field, reading no more of `data` than its rules do. The result is a promise only if a rule returned one.
   * A fieldset or collection gives its own issues, not those of the fields inside.
   */
  validateField(name: string | Path, data: unknown): Issue[] | Promise<Issue[]>;
}
