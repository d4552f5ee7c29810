import type { Field } from '../engine/field.js';
import type { Issue, Path } from '../engine/form.js';
import type { Attributes } from './html.js';

/** One field as it is about to be rendered. Its text is not escaped. */
export interface FieldView {
  readonly field: Field;
  readonly path: Path;
  /** The control's name, with the indexes of its rows. */
  readonly name: string;
  readonly id: string;
  readonly errorsId: string;
  readonly descriptionId: string;
  /** What the control shows. A password has none. */
  readonly value: unknown;
  readonly issues: readonly Issue[];
}

/** The HTML of a row's parts, for a `row` of your own to arrange. */
export interface RowParts {
  readonly label: string;
  /** For a fieldset or collection, all that it holds. */
  readonly control: string;
  readonly description: string;
  readonly errors: string;
}

/** Replaces a part's markup. It gets the usual HTML, to wrap or to ignore. */
export type Decorator<View = FieldView> = (view: View, html: string) => string;

/** Your own markup for any part. */
export interface Decorators {
  readonly label?: Decorator;
  readonly control?: Decorator;
  readonly description?: Decorator;
  readonly errors?: Decorator;
  /** A control with its label, description and errors. */
  readonly row?: Decorator<FieldView & RowParts>;
  /** A fieldset or collection. Its `label` is the legend. */
  readonly fieldset?: Decorator<FieldView & RowParts>;
  readonly displayGroup?: Decorator<{ readonly label: string | undefined; readonly content: string }>;
  /** The button that adds a row to the collection in the view. */
  readonly addButton?: Decorator;
  /** The button that removes the row in the view. */
  readonly removeButton?: Decorator;
  readonly form?: Decorator<FieldView & RowParts>;
}

/** What to show in a form, and how. */
export interface RenderOptions {
  /** An object, `FormData` or `URLSearchParams`. A field that is not in it shows its default. */
  values?: unknown;
  issues?: readonly Pick<Issue, 'name' | 'code' | 'message'>[] | undefined;
  /** What every generated id starts with. By default the form's id or name, else `form`. */
  idPrefix?: string | undefined;
  /** More attributes for the `<form>`, such as `action`. */
  attributes?: Attributes | undefined;
  decorators?: Decorators | undefined;
}
