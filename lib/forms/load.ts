import { plainRegExp } from '../php/pcre/plain-pattern.js';
import type { FormOptions } from './create-form.js';
import type { Form } from './engine/form.js';
import { findLoader, ruleKeysOf } from './load/find-loader.js';
import { guessNames } from './load/guess-names.js';
import { hasTemplates } from './load/has-templates.js';
import type { FormSpec } from './spec.js';
import type { FormInput, FormValues } from './values.js';

/**
 * As `createForm(spec, { rules: allRules })`, but it imports only the rules and elements that the spec names. It rejects
 * with a `TypeError` that says where the spec is wrong.
 *
 * @example
 * ```ts
 * import { loadForm } from 'xnode-sdk/forms/load';
 *
 * const form = await loadForm({ input_filter: { account: { validators: [{ name: 'Iban' }] } } });
 * form.validate({ account: 'DE89370400440532013000' }).valid; // => true
 * ```
 */
export function loadForm<const Spec extends FormSpec>(
  spec: Spec,
  options?: FormOptions,
): Promise<Form<FormValues<Spec>, FormInput<Spec>>>;
export async function loadForm(spec: FormSpec, options: FormOptions = {}): Promise<Form<unknown, unknown>> {
  const isExported = !!spec?.exported;
  // A translator, or an element kind of the user's, may bring messages that the spec doesn't show.
  const mayFillMessages = options.translator || options.elements || hasTemplates(spec);
  // The reader comes by import() too, so that a page fetches it and the rules in one round trip.
  const [makeForm, handWritten, suggestRule, withServerMessages, ...loaded] = await Promise.all([
    import('./load/make-form.js').then((module) => module.makeForm),
    isExported ? undefined : import('./spec/hand-written/read-hand-written.js').then((module) => module.handWritten),
    isExported ? undefined : import('./load/suggest-rule.js').then((module) => module.suggestRule),
    mayFillMessages
      ? import('../validators/server-messages.js').then((module) => module.withServerMessages)
      : undefined,
    ...guessNames(spec).flatMap(([table, name]) => findLoader(table, name, isExported)?.() ?? []),
  ]);
  const imports = { loaded, handWritten, suggestRule, withServerMessages, findLoader, ruleKeysOf, plainRegExp };
  return makeForm(spec, options, imports);
}
