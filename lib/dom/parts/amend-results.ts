import type { FormResult } from '../../forms/engine/form.js';
import type { Page } from '../core/page.js';

/** Passes the result of each validation of the whole form through `amend`, without making it wait. */
export function amendResults(
  page: Page,
  amend: (result: FormResult, except: string[]) => FormResult | Promise<FormResult>,
): void {
  const { validate } = page;
  page.validate = (data, except) => {
    const result = validate(data, except);
    return result instanceof Promise ? result.then((settled) => amend(settled, except)) : amend(result, except);
  };
}
