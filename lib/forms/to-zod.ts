import * as z from 'zod/mini';
import type { Form } from './form.js';
import { judgeForm } from './judge-form.js';
import { when } from './when.js';

/**
 * A form as a zod schema, which works inside classic and mini schemas alike. Each issue is a `custom` one, with
 * Laminas's code in `params.code`. A form with asynchronous rules needs `parseAsync`.
 */
export function toZod<Values, Input>(form: Form<Values, Input>): z.ZodMiniType<Values, Input> {
  return z.transform((input: unknown, context) =>
    when(judgeForm(form, input), ({ values, issues }) => {
      for (const { path, code, message } of issues) {
        context.issues.push({ code: 'custom', input, path: [...path], message, params: { code } });
      }
      return values;
    }),
  ) as z.ZodMiniType as z.ZodMiniType<Values, Input>;
}
