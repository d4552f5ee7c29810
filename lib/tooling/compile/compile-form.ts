import { partsFor } from '../../dom/parts-for.js';
import type { SpecWarning } from '../../forms/engine/form.js';
import { formFromPlan } from '../../forms/engine/form-from-plan.js';
import type { ElementKind, FormSpec } from '../../forms/spec.js';
import { warnOfUnknownOptions } from '../../options/spelling.js';
import { compressByName, decompressByName, decrypt, encrypt } from '../compiled/makers.generated.js';
import { checkData } from './check-data.js';
import { moduleText } from './module-text.js';
import { readAhead } from './read-ahead.js';
import { simplifyPlan } from './simplify-plan.js';

/** A warning as one line, worded like the error for a mistake in a spec. */
export function warningText({ path, message }: SpecWarning): string {
  return `Form spec, at ${path || 'the top'}: ${message}`;
}

/** The rules for text that answer with a promise. The binder expects that of any rule for a file. */
const slowMakers: readonly unknown[] = [compressByName, decompressByName, decrypt, encrypt];

/** Whether a plan, or a part of one, names such a rule. */
export function hasSlowRules(part: unknown): boolean {
  return typeof part === 'object' && part ? Object.values(part).some(hasSlowRules) : slowMakers.includes(part);
}

/** Options of {@link compileForm}. */
export interface CompileOptions {
  /** The names of validators of your own. You pass the validators themselves to the module's `configure`. */
  ownValidators?: readonly string[] | undefined;
  /** The names of filters of your own. You pass the filters themselves to the module's `configure`. */
  ownFilters?: readonly string[] | undefined;
  /** The names of rules that only the server can run. They are listed in `form.serverOnly`. */
  serverOnly?: readonly string[] | undefined;
  /** Element kinds of your own, by `type`. They are applied while compiling. */
  elements?: Readonly<Record<string, ElementKind>> | undefined;
  /** Called for each of `form.warnings`. By default they go to `console.warn`. */
  onWarning?: ((warning: SpecWarning) => void) | undefined;
}

const nameLists = ['ownValidators', 'ownFilters', 'serverOnly'] as const;

function checkOptions(options: CompileOptions): void {
  warnOfUnknownOptions('compileForm', options, [...nameLists, 'elements', 'onWarning']);
  for (const option of nameLists) {
    const names = options[option] ?? [];
    if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
      throw new TypeError(`compileForm: option "${option}" must be a list of names.`);
    }
  }
}

/**
 * Reads a spec ahead of time, and gives the text of an ES module that imports only what the form runs. The module exports
 * the form as its default, `bind` and `configure`. A mistake in the spec throws a `TypeError` with its `path`.
 *
 * @example
 * ```ts
 * import { compileForm } from 'xnode-sdk/compile';
 *
 * const source = compileForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
 * source.includes('export default form'); // => true
 * ```
 */
export function compileForm(spec: FormSpec, options: CompileOptions = {}): string {
  checkOptions(options);
  const { onWarning = (warning) => console.warn(warningText(warning)) } = options;
  checkData(spec);
  const { plan, ownRules } = readAhead(spec, options);
  for (const warning of plan.warnings) onWarning(warning);
  const parts = partsFor(formFromPlan(plan), {
    isExported: !!spec.exported,
    hasSlowRules: ownRules.length > 0 || hasSlowRules(plan),
  });
  return moduleText({ plan: simplifyPlan(plan), parts, ownRules });
}
