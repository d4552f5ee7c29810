// The rules of the user's own that a compiled form names. They come at run time, through the module's `configure`.

import type { Filter } from '../../filters/types.js';
import { joinTables, type Rules } from '../../forms/spec/tables.js';
import { objectOption } from '../../options/checks.js';
import type { Maker } from '../../rules/definition.js';
import { isBareList } from '../../rules/read-rule.js';
import { ruleKey } from '../../rules/rule-name.js';
import { findValidator } from '../../validators/find-validator.js';
import { toRule } from '../../validators/to-rule.js';
import type { Rule, Translator } from '../../validators/types.js';

interface Named {
  readonly name: string;
  /** The options as the spec has them. */
  readonly given?: unknown;
}

interface Supplier<Made> extends Maker<Made> {
  readonly translator?: Translator | undefined;
  readonly rules?: Rules | readonly Rules[] | undefined;
}

const tablesOf = ({ rules = [] }: Pick<Supplier<unknown>, 'rules'>) => joinTables(...[rules].flat());

// The reader tries each rule out with no `rules` at all, and these then throw only when they run.
function missing(chain: keyof Rules, name: string): never {
  throw new TypeError(`The rule "${name}" is your own. Pass it to configure({ rules: { ${chain} } }).`);
}

export function suppliedValidator({ name, given }: Named, supplier: Supplier<Rule>): Rule {
  if (!supplier.rules) return () => missing('validators', name);
  const rule = findValidator(tablesOf(supplier).validators, name, given, { translator: supplier.translator });
  return toRule(rule ?? missing('validators', name));
}

export function suppliedFilter({ name, given }: Named, supplier: Supplier<Filter>): Filter {
  if (!supplier.rules) return () => missing('filters', name);
  const { filters } = tablesOf(supplier);
  const key = ruleKey(name);
  const factory = Object.hasOwn(filters, key) ? filters[key] : undefined;
  if (typeof factory !== 'function') return missing('filters', name);
  return factory(isBareList(given) ? given : objectOption(name, 'options', given), supplier) as Filter;
}
