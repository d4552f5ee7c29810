import { likelySpelling } from '../../../options/spelling.js';
import { ruleKey } from '../../../rules/rule-name.js';
import type { Reading } from '../reading.js';

const importAllRules = 'Import allRules from "xnode-sdk/forms" and pass { rules: allRules }';

/** What to do about a name that a table lacks. */
export function explainUnknown(
  table: 'validators' | 'filters' | 'elements',
  name: string,
  { tables, options }: Reading,
): string {
  const own = options.explainUnknown?.(table, name);
  if (own) return own;
  const key = ruleKey(name);
  if (table === 'elements' && /^(date|month|datetime)select$/.test(key)) return `${importAllRules}.`;
  // The name may be right and merely not loaded, so only one that starts alike and is about as long is offered.
  const isAlike = (known: string): boolean => known[0] === key[0] && Math.abs(known.length - key.length) < 3;
  const likely = likelySpelling(key, Object.keys(tables[table]).filter(isAlike));
  const entry = Object(likely && tables[table][likely]);
  // A rule's definition has its name as Laminas writes it.
  const spelled = entry.definition?.name ?? (entry.make || entry.prepare ? entry.name : likely);
  const question = spelled ? `Did you mean "${spelled}"? ` : '';
  if (table === 'elements') return `${question}Add your own kinds with the "elements" option.`;
  const hasAllRules = 'dateselect' in tables.elements;
  return `${question}${hasAllRules ? 'Add' : `${importAllRules}, add`} your own to "rules", or name it in "serverOnly".`;
}
