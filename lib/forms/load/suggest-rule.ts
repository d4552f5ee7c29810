import { likelySpelling } from '../../options/spelling.js';
import { ruleKey } from '../../rules/rule-name.js';
import type { RuleSet } from '../spec/tables.js';

/** A loaded rule's name as Laminas spells it. */
function spelledName(key: string, loaded: readonly RuleSet[]): string | undefined {
  return loaded.flatMap(({ validators = {}, filters = {} }) => (validators[key] ?? filters[key])?.name ?? [])[0];
}

/** What to tell whoever named an unknown rule, and the key of the one that they likely meant, to be loaded for its name. */
export function suggestRule(
  name: string,
  keys: readonly string[],
  loaded: readonly RuleSet[],
): { advice: string; likely: string | undefined } {
  const likely = likelySpelling(ruleKey(name), keys);
  const question = likely ? `Did you mean "${spelledName(likely, loaded) ?? likely}"? ` : '';
  return { advice: `${question}Add a rule of your own to "rules", or name it in "serverOnly".`, likely };
}
