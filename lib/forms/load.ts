import type { FormOptions } from './create-form.js';
import type { Form } from './engine/form.js';
import type { Chunk } from './load/exported-form.js';
import { ruleImports } from './load/imports.generated.js';
import { loadWith } from './load/load-with.js';
import type { FormSpec } from './spec.js';
import type { FormInput, FormValues } from './values.js';

function importChunk(name: string): Promise<Chunk> {
  if (name === 'hand-written') return import('./spec/hand-written/read-hand-written.js');
  if (name === 'messages') return import('../validators/server-messages.js');
  return ruleImports[name as keyof typeof ruleImports]();
}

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
  return loadWith(importChunk, spec, options);
}
