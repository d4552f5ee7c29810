import type { Form, FormResult, Issue, Path, ValidateOptions } from '../form.js';
import { judgeForm } from '../judge-form.js';
import { withoutSlowRules } from '../slow-rules.js';

/** As `form.validate`, but the result is a promise if a rule returned one. */
export const validateNowOrLater = (
  form: Form<unknown, unknown>,
  data: unknown,
  options?: ValidateOptions,
): FormResult | Promise<FormResult> => judgeForm(form, data, options);

/** As `form.validateField`, without the rules that are known to be asynchronous. */
export function validateQuickly(
  form: Form<unknown, unknown>,
  name: string | Path,
  data: unknown,
): { issues: Issue[] | Promise<Issue[]>; skippedSlowRules: boolean } {
  let skippedSlowRules = false;
  const issues = withoutSlowRules(
    () => form.validateField(name, data),
    () => (skippedSlowRules = true),
  );
  return { issues, skippedSlowRules };
}
