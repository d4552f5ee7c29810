import type { Field } from '../forms/engine/field.js';
import type { Form } from '../forms/engine/form.js';
import type { ArgumentDescription } from '../protocol/description.js';
import type { XType } from '../protocol/types.js';

const types: Readonly<Record<Field['holds'], XType>> = {
  string: 4,
  any: 4,
  list: 5,
  files: 5,
  rows: 5,
  file: 6,
  object: 6,
};

/** A form's top-level fields as an action's arguments. Like a browser's, a number or a date is text. */
export const describeForm = (form: Form<unknown>): ArgumentDescription[] =>
  form.fields.map(({ key, holds, required }) => ({ name: key, type: types[holds], required }));
