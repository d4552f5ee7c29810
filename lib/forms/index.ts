export { createForm, type FormOptions } from './create-form.js';
export type { Choice, Field, FieldKind } from './field.js';
export type { Form, FormResult, Issue, ServerOnlyRule, ValidateOptions } from './form.js';
export type { Rules } from './make-rules.js';
export type {
  ElementEntry,
  ElementKind,
  ElementSpec,
  FilterSpec,
  FormSpec,
  InputFilterSpec,
  InputSpec,
  ValidationGroup,
  ValidatorSpec,
} from './spec.js';
export type { FormInput, FormValues } from './values.js';
