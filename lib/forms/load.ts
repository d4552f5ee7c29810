import type { FormOptions } from './create-form.js';
import type { Form } from './engine/form.js';
import { chunkImports } from './load/chunks/index.generated.js';
import { loadWith } from './load/load-with.js';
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
export function loadForm(spec: FormSpec, options: FormOptions = {}): Promise<Form<unknown, unknown>> {
  return loadWith((name) => chunkImports[name as keyof typeof chunkImports](), spec, options);
}
