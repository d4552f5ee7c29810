import { warnOfUnknownOptions } from '../options/spelling.js';
import type { Translator } from '../validators/types.js';
import { commonRules } from './common-rules.generated.js';
import type { Form } from './engine/form.js';
import { formFromPlan } from './engine/form-from-plan.js';
import { handWritten } from './spec/hand-written/read-hand-written.js';
import { readPlan } from './spec/read-plan.js';
import { joinTables, type Rules } from './spec/tables.js';
import type { ElementKind, FormSpec } from './spec.js';
import type { FormInput, FormValues } from './values.js';

/** Options of {@link createForm}. */
export interface FormOptions {
  /** Rules beyond the everyday ones: `allRules`, your own, or a list in which later ones win. */
  rules?: Rules | readonly Rules[] | undefined;
  /** Element kinds of your own, by the `type` that a spec gives them. */
  elements?: Readonly<Record<string, ElementKind>> | undefined;
  /** Names of rules that only the server can run. They are listed in `form.serverOnly`. */
  serverOnly?: readonly string[] | undefined;
  /** Translates messages by their code, and labels and a spec's own messages by their text. */
  translator?: Translator | undefined;
  /** The most rows in a collection, or items in a list. 10,000 by default. */
  maxRows?: number | undefined;
}

/**
 * Reads a spec as a Laminas form factory does. Throws a `TypeError` that says where the spec is wrong.
 *
 * @example
 * ```ts
 * import { createForm } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
 * form.validate({ email: ' ana@example.com ' }).values; // => { email: 'ana@example.com' }
 * form.validate({}).issues[0]?.code; // => 'isEmpty'
 * ```
 */
export function createForm<const Spec extends FormSpec>(
  spec: Spec,
  options?: FormOptions,
): Form<FormValues<Spec>, FormInput<Spec>>;
export function createForm(spec: FormSpec, options: FormOptions = {}): Form<unknown, unknown> {
  warnOfUnknownOptions('createForm', options, ['rules', 'elements', 'serverOnly', 'translator', 'maxRows']);
  const tables = joinTables(commonRules, ...[options.rules ?? []].flat());
  return formFromPlan(readPlan(spec, tables, options, handWritten), options);
}
