/** A built-in kind of element, or `none` for a field that only `input_filter` names. */
export type FieldKind =
  | 'text'
  | 'textarea'
  | 'password'
  | 'hidden'
  | 'search'
  | 'tel'
  | 'email'
  | 'url'
  | 'number'
  | 'range'
  | 'color'
  | 'date'
  | 'datetime'
  | 'datetime-local'
  | 'time'
  | 'week'
  | 'month'
  | 'date-select'
  | 'month-select'
  | 'date-time-select'
  | 'checkbox'
  | 'radio'
  | 'multi-checkbox'
  | 'select'
  | 'file'
  | 'submit'
  | 'reset'
  | 'button'
  | 'image'
  | 'csrf'
  | 'captcha'
  | 'fieldset'
  | 'collection'
  | 'none';

/** One option of a select, radio or multi-checkbox, or a group of options. */
export interface Choice {
  readonly value: string;
  readonly label: string;
  /** Whether it is chosen when the field has no value. */
  readonly selected: boolean;
  readonly attributes: Readonly<Record<string, unknown>>;
  /** A group's options. */
  readonly choices?: readonly Choice[] | undefined;
}

/** What a spec's element says of a field. */
export interface Element {
  /** Its name within its parent. A collection's row has the placeholder. */
  readonly key: string;
  readonly kind: FieldKind;
  /** Translated, as are the description and the choices' labels. */
  readonly label?: string | undefined;
  readonly description?: string | undefined;
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly options: Readonly<Record<string, unknown>>;
  readonly multiple?: boolean | undefined;
  /** The PHP date format of a date, time, datetime or datetime-local. */
  readonly format?: string | undefined;
  /** The selects of a date, month or date-time select. Their controls are named `born[day]` and so on. */
  readonly parts?: readonly string[] | undefined;
  /** What a checkbox sends when ticked. */
  readonly checkedValue?: string | undefined;
  /** What stands for "nothing chosen" in a checkbox, radio, multi-checkbox or select. */
  readonly uncheckedValue?: string | undefined;
  /** Whether a hidden input sends `uncheckedValue`. */
  readonly hasHiddenInput?: boolean | undefined;
  readonly choices?: readonly Choice[] | undefined;
  /** How many rows a collection starts with. */
  readonly count?: number | undefined;
  readonly allowAdd?: boolean | undefined;
  readonly allowRemove?: boolean | undefined;
  /** What stands for the row's index in a collection's template. */
  readonly placeholder?: string | undefined;
}

/** A node of a form's read-only tree of fields. */
export interface Field extends Element {
  /** The control's name. Inside a collection it has the placeholder: `lines[__index__][quantity]`. */
  readonly name: string;
  /** The shape of the data it takes. `object` has `fields`, and `rows` has `row`. */
  readonly holds: 'string' | 'list' | 'file' | 'files' | 'object' | 'rows' | 'any';
  /** Whether the form is invalid when this field is not sent. */
  readonly required: boolean;
  /** Whether an empty value can pass. */
  readonly allowEmpty: boolean;
  /** A fieldset's fields, in display order. */
  readonly fields: readonly Field[];
  /** What each row of a collection holds. */
  readonly row?: Field | undefined;
}

/** The choices, with those of each group in its place. */
export const flattenChoices = (choices: readonly Choice[] = []): Choice[] =>
  choices.flatMap((choice) => (choice.choices ? flattenChoices(choice.choices) : choice));
