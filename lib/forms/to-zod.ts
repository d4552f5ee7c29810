import * as z from 'zod/mini';
import { coreOf } from './engine/field-node.js';
import type { Form } from './engine/form.js';
import { validateFrameworkData, withoutToken } from './engine/form-from-plan.js';
import { when } from './engine/when.js';

/**
 * A form as a zod schema, which works inside classic and mini schemas alike. Each issue is a `custom` one, with
 * Laminas's code in `params.code`. A form with asynchronous rules needs `parseAsync`.
 *
 * @example
 * ```ts
 * import { createForm, toZod } from 'xnode-sdk/forms';
 *
 * const schema = toZod(createForm({ elements: [{ spec: { name: 'news', type: 'checkbox' } }] }));
 * schema.parse({ news: false }); // => { news: '0' }
 * ```
 */
export function toZod<Values, Input>(form: Form<Values, Input>): z.ZodMiniType<Values, Input> {
  return z.transform((input: unknown, context) =>
    when(validateFrameworkData(coreOf(form), input), ({ values, issues }) => {
      for (const { path, code, message } of withoutToken(coreOf(form), issues)) {
        context.issues.push({ code: 'custom', input, path: [...path], message, params: { code } });
      }
      return values;
    }),
  ) as z.ZodMiniType as z.ZodMiniType<Values, Input>;
}
