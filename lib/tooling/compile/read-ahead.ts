import { allRules } from '../../forms/all-rules.js';
import { commonRules } from '../../forms/common-rules.generated.js';
import type { Plan } from '../../forms/engine/plan.js';
import { handWritten } from '../../forms/spec/hand-written/read-hand-written.js';
import { readPlan } from '../../forms/spec/read-plan.js';
import type { ReadOptions } from '../../forms/spec/reading.js';
import { joinTables, type Rules } from '../../forms/spec/tables.js';
import type { FormSpec } from '../../forms/spec.js';
import { likelySpelling } from '../../options/spelling.js';
import { ruleKey } from '../../rules/rule-name.js';
import { suppliedFilter, suppliedValidator } from '../compiled/supplied-rules.js';

type Chain = keyof Rules;

interface ReadAheadOptions extends Pick<ReadOptions, 'elements' | 'serverOnly'> {
  readonly ownValidators?: readonly string[] | undefined;
  readonly ownFilters?: readonly string[] | undefined;
}

interface ReadAhead {
  readonly plan: Plan;
  /** The names of the user's rules that the plan looks up at run time. */
  readonly ownRules: readonly string[];
}

function explainUnknown(chain: Chain, name: string, ownNames: readonly string[]): string {
  const likely = likelySpelling(ruleKey(name), [...ownNames, ...Object.keys(allRules[chain] ?? {})]);
  const option = chain === 'filters' ? '"ownFilters" (--own-filter)' : '"ownValidators" (--own-validator)';
  const otherwise = `If it is your own, list it in ${option}. To leave it to the server, add "server_only": true.`;
  return likely ? `Did you mean "${likely}"? ${otherwise}` : otherwise;
}

function without<Entry>(table: Readonly<Record<string, Entry>>, names: readonly string[]): Record<string, Entry> {
  const keys = names.map(ruleKey);
  return Object.fromEntries(Object.entries(table).filter(([key]) => !keys.includes(key)));
}

/** Reads a spec with every built-in rule at hand, and with the user's own rules known only by name. */
export function readAhead(spec: FormSpec, options: ReadAheadOptions): ReadAhead {
  const ownNames = { validators: options.ownValidators ?? [], filters: options.ownFilters ?? [] };
  const used = new Set<string>();
  const builtIn = joinTables(commonRules, allRules);
  // As in createForm, a rule of the user's replaces a built-in one of the same name.
  const tables = {
    ...builtIn,
    validators: without(builtIn.validators, ownNames.validators),
    filters: without(builtIn.filters, ownNames.filters),
  };

  const reading: ReadOptions = {
    elements: options.elements,
    serverOnly: options.serverOnly,
    explainUnknown: (table, name) => (table === 'elements' ? undefined : explainUnknown(table, name, ownNames[table])),
    supplyRule(table, name, given) {
      if (!ownNames[table].some((own) => ruleKey(own) === ruleKey(name))) return undefined;
      used.add(name);
      return { make: table === 'filters' ? suppliedFilter : suppliedValidator, options: { name, given } };
    },
  };
  const plan = readPlan(spec, tables, reading, handWritten);
  return { plan, ownRules: [...used] };
}
