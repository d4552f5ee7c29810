import { listOption, numberOption, objectOption } from '../../options/checks.js';
import { castToList } from '../../php/casts.js';
import type { Recipe, RuleReading } from '../../rules/definition.js';
import { byPriority } from '../../rules/priority.js';
import { chainOfRecipes, filterChain } from '../filter-chain.js';
import { type FilterDescription, filterTable } from '../filter-table.js';
import { inflector, inflectorOfRecipes } from '../words/inflector.js';

const isRecipe = (recipe: Recipe | undefined): recipe is Recipe => recipe !== undefined;

/** One link that is the server's makes the chain's result unknown, so then the whole chain is the server's. */
function lowerChain(options: Record<string, unknown>, reading: RuleReading): Recipe | undefined {
  const readLinks = (option: string, specOf: (link: Record<string, unknown>) => unknown) =>
    listOption('FilterChain', option, options[option], []).map((link, index) => ({
      recipe: reading.nested(specOf(Object(link)), `${option}[${index}]`),
      priority: numberOption('FilterChain', 'priority', Object(link).priority, 1000),
    }));
  const callbackSpec = ({ callback }: Record<string, unknown>) =>
    typeof callback === 'function' ? callback : { name: 'Callback', server_only: true };
  const links = [...readLinks('callbacks', callbackSpec), ...readLinks('filters', (link) => link)];
  const filters = byPriority(links, 1000).map(({ recipe }) => recipe);
  return filters.every(isRecipe) ? { make: chainOfRecipes, options: { filters } } : undefined;
}

function lowerInflector(options: Record<string, unknown>, reading: RuleReading): Recipe | undefined {
  const rules = { ...objectOption('Inflector', 'rules', options.rules) };
  for (const key of Object.keys(rules).filter((each) => each.startsWith(':'))) {
    const recipes = castToList(rules[key]).map((link, index) =>
      reading.nested(typeof link === 'string' ? { name: link } : link, `rules.${key}[${index}]`),
    );
    if (!recipes.every(isRecipe)) return undefined;
    rules[key] = recipes;
  }
  return { make: inflectorOfRecipes, options: { ...options, rules, isExported: reading.isExported || undefined } };
}

/** FilterChain, with `make` for its use outside a form. */
export function describeChain(make: FilterDescription['make']): FilterDescription {
  return { make, optionNames: ['callbacks', 'filters'], lower: lowerChain };
}

/** Inflector, with `make` for its use outside a form. */
export function describeInflector(make: FilterDescription['make']): FilterDescription {
  const optionNames = ['target', 'rules', 'throwTargetExceptionsOn', 'targetReplacementIdentifier'];
  return { make, optionNames, serverSpellings: optionNames, lower: lowerInflector };
}

/** The filters that hold others. In a form, they find those among the form's own rules. */
export const nestingFilters = /* @__PURE__ */ filterTable({
  FilterChain: /* @__PURE__ */ describeChain(filterChain),
  Inflector: /* @__PURE__ */ describeInflector(inflector),
});
