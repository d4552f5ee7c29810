import type { Form, FormResult, ValidateOptions } from './form.js';
import { coreOf } from './form-core.js';
import { validateForm } from './validate.js';

/** As `form.validate`, but the result is a promise if a rule returned one. */
export const validateNowOrLater = (
  form: Form<unknown, unknown>,
  data: unknown,
  options?: ValidateOptions,
): FormResult | Promise<FormResult> => validateForm(coreOf(form), data, options, {});
