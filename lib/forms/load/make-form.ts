import { warnOfUnknownOptions } from '../../options/spelling.js';
import type { plainRegExp } from '../../php/pcre/plain-pattern.js';
import type { RuleDefinition } from '../../rules/definition.js';
import type { withServerMessages } from '../../validators/server-messages.js';
import { matchesRegExp } from '../../validators/text/matches-reg-exp.js';
import type { FormOptions } from '../create-form.js';
import { arrayInput, collectionInput, fileInput } from '../elements/rows-and-files.js';
import type { Form } from '../engine/form.js';
import { formFromPlan } from '../engine/form-from-plan.js';
import type { Plan } from '../engine/plan.js';
import { readPlan } from '../spec/read-plan.js';
import type { ReadOptions } from '../spec/reading.js';
import { joinTables, type RuleSet } from '../spec/tables.js';
import type { FormSpec } from '../spec.js';
import type { findLoader, Loader, ruleKeysOf } from './find-loader.js';
import type { suggestRule } from './suggest-rule.js';

/** What has been imported, and the way to more. That is passed in so that a page doesn't fetch it twice. */
interface Imports {
  readonly loaded: readonly RuleSet[];
  readonly handWritten: Parameters<typeof readPlan>[3];
  /** Absent for an exported spec, whose unknown rule is left to the server, and is no slip of the pen. */
  readonly suggestRule?: typeof suggestRule | undefined;
  /** Absent when every message is finished. */
  readonly withServerMessages?: typeof withServerMessages | undefined;
  readonly findLoader: typeof findLoader;
  readonly ruleKeysOf: typeof ruleKeysOf;
  readonly plainRegExp: typeof plainRegExp;
}

/** Loaded validators are bare definitions. Those of `allRules` also fill in a server's messages as Laminas does. */
function asInAllRules(set: RuleSet, { withServerMessages }: Imports): RuleSet {
  if (!withServerMessages) return set;
  const definitions = Object.entries(set.validators ?? {}) as [string, RuleDefinition][];
  return { ...set, validators: Object.fromEntries(definitions.map(([key, rule]) => [key, withServerMessages(rule)])) };
}

/** Regex needs no module for as long as its patterns are plain. */
function rulesAtHand({ findLoader, plainRegExp }: Imports, missing: Loader[]): RuleSet {
  const Regex: RuleDefinition = {
    name: 'Regex',
    options: ['pattern'],
    onlySpelled: ['pattern'],
    prepare(options) {
      const regExp = plainRegExp(options.pattern);
      if (!regExp) missing.push(findLoader('validators', 'Regex') as Loader);
      return { make: matchesRegExp, options: { ...options, regExp } };
    },
  };
  return { validators: { Regex } };
}

/** The plan, or the loaders of what the reader still lacks. */
function tryReading(spec: FormSpec, options: FormOptions, imports: Imports): Plan | Loader[] {
  const missing: Loader[] = [];
  const builtIn = [rulesAtHand(imports, missing), ...imports.loaded].map((set) => asInAllRules(set, imports));
  const tables = joinTables(
    { inputTypes: { arrayInput, collection: collectionInput, fileInput } },
    ...builtIn,
    ...[options.rules ?? []].flat(),
  );
  const reading: ReadOptions = {
    ...options,
    onMissing(table, name) {
      let load = imports.findLoader(table, name, !!spec.exported);
      if (!load && imports.suggestRule && (table === 'validators' || table === 'filters')) {
        const { advice, likely } = imports.suggestRule(name, imports.ruleKeysOf(table), builtIn);
        if (likely && !tables[table][likely]) load = imports.findLoader(table, likely);
        reading.missingAdvice = advice;
      }
      if (load) missing.push(load);
      return load && 'skip';
    },
  };
  try {
    const plan = readPlan(spec, tables, reading, imports.handWritten);
    return missing.length > 0 ? missing : plan;
  } catch (error) {
    // It may be no mistake once the missing names are there.
    if (missing.length > 0) return missing;
    throw error;
  }
}

/** Makes a form from what is loaded, and imports whatever else the reader asks for. */
export async function makeForm(
  spec: FormSpec,
  options: FormOptions,
  imports: Imports,
): Promise<Form<unknown, unknown>> {
  warnOfUnknownOptions('loadForm', options, ['rules', 'elements', 'serverOnly', 'translator', 'maxRows']);
  const loaded = [...imports.loaded];
  for (;;) {
    const outcome = tryReading(spec, options, { ...imports, loaded });
    if (!Array.isArray(outcome)) return formFromPlan(outcome, options);
    loaded.push(...(await Promise.all(outcome.map((load) => load()))));
  }
}
