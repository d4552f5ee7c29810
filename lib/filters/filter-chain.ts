import { invalidOption, listOption, numberOption } from '../options/checks.js';
import type { Maker, Recipe, RuleDefinition, RuleOptions } from '../rules/definition.js';
import { byPriority } from '../rules/priority.js';
import type { Filter } from './types.js';

type Step = (value: never) => unknown;

/** A filter in a chain, alone or with a priority. Higher priorities run first; the default is 1000. */
export type FilterLink = Step | { filter: Step; priority?: number | undefined };

/** What each link returns, if that is a promise. */
type Promises<Link> = Link extends { filter: infer Inner }
  ? Promises<Inner>
  : Link extends (value: never) => infer Result
    ? Extract<Result, Promise<unknown>>
    : never;

/**
 * Runs filters one after another. If one of them is asynchronous, the rest wait for it and the result is a promise.
 *
 * @example
 * ```ts
 * import { filterChain, stringTrim, toNull } from 'xnode-sdk/filters';
 *
 * const clean = filterChain([stringTrim(), toNull()]);
 * clean('   '); // => null
 * ```
 */
export function filterChain<Link extends FilterLink>(
  links: readonly Link[],
): (value: unknown) => [Promises<Link>] extends [never] ? unknown : Promise<unknown>;
export function filterChain<Link extends FilterLink>(links: readonly Link[]): Filter {
  const steps = byPriority(links.map(readLink), 1000);
  return (value) => {
    let result = value;
    for (const { filter } of steps) result = result instanceof Promise ? result.then(filter) : filter(result);
    return result;
  };
}

/** As `filterChain`, for a form: the filters are recipes, already in the order they run. */
export function chainOfRecipes({ filters }: { filters: readonly Recipe[] }, maker: Maker<Filter>): Filter {
  return filterChain(filters.map((recipe) => maker.make(recipe)));
}

function readLink(link: FilterLink): { filter: (value: unknown) => unknown; priority: number } {
  const { filter, priority } = typeof link === 'function' ? { filter: link, priority: undefined } : { ...link };
  if (typeof filter !== 'function') invalidOption('FilterChain', 'filter', 'a function');
  return { filter: filter as Filter, priority: numberOption('FilterChain', 'priority', priority, 1000) };
}

export const filterChainRule: RuleDefinition = {
  name: 'FilterChain',
  make: filterChain,
  options: ['callbacks', 'filters'],
  // One link that is the server's makes the chain's result unknown, so then the whole chain is the server's.
  prepare(options, reading) {
    const readLinks = (option: string, specOf: (link: RuleOptions) => unknown) =>
      listOption('FilterChain', option, options[option], []).map((link, index) => ({
        recipe: reading.nested(specOf(Object(link)), `${option}[${index}]`),
        priority: numberOption('FilterChain', 'priority', Object(link).priority, 1000),
      }));
    const callbackSpec = ({ callback }: RuleOptions) =>
      typeof callback === 'function' ? callback : { name: 'Callback', server_only: true };
    const links = [...readLinks('callbacks', callbackSpec), ...readLinks('filters', (link) => link)];
    const filters = byPriority(links, 1000).map(({ recipe }) => recipe);
    return filters.includes(undefined) ? undefined : { make: chainOfRecipes, options: { filters } };
  },
};
