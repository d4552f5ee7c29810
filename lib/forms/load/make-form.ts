import { warnOfUnknownOptions } from '../../php/unknown-options.js';
import { withServerMessages } from '../../validators/messages/server-messages.js';
import type { RuleDefinition } from '../../validators/rule-definition.js';
import { serverRuleNames } from '../../validators/server-rules.js';
import type { FormOptions } from '../create-form.js';
import type { Form } from '../engine/form.js';
import { formFromPlan } from '../engine/form-from-plan.js';
import type { Plan } from '../engine/plan.js';
import { readSpec } from '../spec/read-spec.js';
import type { ReadOptions } from '../spec/reading.js';
import { joinTables, type RuleSet } from '../spec/tables.js';
import type { FormSpec } from '../spec.js';
import type { findLoader, Loader } from './find-loader.js';

const missingAdvice = 'Check its spelling, add your own to "rules", or name it in "serverOnly".';

/** Loaded validators are bare definitions. Those of `allRules` also fill in a server's messages as Laminas does. */
function asInAllRules({ validators = {}, ...others }: RuleSet): RuleSet {
  const entries = Object.entries(validators).map(([key, rule]) => [key, withServerMessages(rule as RuleDefinition)]);
  return { ...others, validators: Object.fromEntries(entries) };
}

/** The plan, or the loaders of the built-in names that `sets` lack. */
function tryReading(spec: FormSpec, options: FormOptions, sets: RuleSet[], find: typeof findLoader): Plan | Loader[] {
  const missing: Loader[] = [];
  const onMissing: ReadOptions['onMissing'] = (table, name) => {
    const load = find(table, name);
    if (load) missing.push(load);
    return load && 'skip';
  };
  try {
    const tables = joinTables(...sets.map(asInAllRules), ...[options.rules ?? []].flat());
    const plan = readSpec(spec, tables, { ...options, onMissing, missingAdvice });
    return missing.length > 0 ? missing : plan;
  } catch (error) {
    // It may be no mistake once the missing names are there.
    if (missing.length > 0) return missing;
    throw error;
  }
}

/** Makes a form from the rules that are `loaded`, and imports any others that the reader asks for. */
export async function makeForm(
  spec: FormSpec,
  options: FormOptions,
  loaded: readonly RuleSet[],
  find: typeof findLoader,
): Promise<Form<unknown, unknown>> {
  warnOfUnknownOptions('loadForm', options, ['rules', 'elements', 'serverOnly', 'translator', 'maxRows']);
  const serverRules = { validators: Object.fromEntries(serverRuleNames.map((name) => [name, { name }])) };
  const sets = [serverRules, ...loaded];
  let outcome = tryReading(spec, options, sets, find);
  while (Array.isArray(outcome)) {
    sets.push(...(await Promise.all(outcome.map((load) => load()))));
    outcome = tryReading(spec, options, sets, find);
  }
  return formFromPlan(outcome, options);
}
