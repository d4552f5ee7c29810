import { booleanOption, invalidOption, objectOption, stringOption } from '../../options/checks.js';
import { castToList, castToString } from '../../php/casts.js';
import { quotePattern } from '../../php/pattern-text.js';
import { isPlainObject, isScalar } from '../../php/types.js';
import type { Maker, Recipe, RuleDefinition, RuleOptions } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { filterChain } from '../filter-chain.js';
import type { Filter } from '../types.js';

type PartFilter = (value: never) => unknown;

/** Options for `inflector`. */
export interface InflectorOptions {
  /** A text with placeholders, such as `pages/:page.:suffix`. */
  target: string;
  /** A key such as `:page` holds the filters for that part. One without the colon holds the part's default. */
  rules: Readonly<Record<string, string | number | PartFilter | readonly PartFilter[]>>;
  /** With `false`, a placeholder that nothing fills stays in the result. */
  throwTargetExceptionsOn?: boolean;
  /** What starts a placeholder in `target`. The default is `:`. */
  targetReplacementIdentifier?: string;
}

type Inflector = <Value>(value: Value) => Value | string;

const rule = 'Inflector';
const partName = (key: string): string => key.replace(/^[:&]+/, '');
const sourceOf = (value: object): Map<string, unknown> =>
  new Map(Object.entries(value).map(([key, part]) => [partName(key), part]));
const refuseName = (): never =>
  invalidOption(rule, 'rules', "made of filter functions. To use names, call createFilter('Inflector', options)");

/** Fills a template from an object of parts, each through its own filters. An object that lacks a part is left as it is. */
export function inflector(options: InflectorOptions): Inflector {
  return inflectorWithNames(options, refuseName);
}

/** Options whose rules hold recipes, with those made into filters. */
function withFiltersMade(options: RuleOptions, maker: Maker<Filter>): InflectorOptions {
  const rules = Object.entries(options.rules as object).map(([key, spec]) => [
    key,
    key.startsWith(':') ? spec.map((recipe: Recipe) => maker.make(recipe)) : spec,
  ]);
  return { ...options, rules: Object.fromEntries(rules) } as InflectorOptions;
}

/** As `inflector`, for a form: the filters in the rules are recipes. */
export function inflectorOfRecipes(options: RuleOptions, maker: Maker<Filter>): Filter {
  return inflector(withFiltersMade(options, maker));
}

/** Laminas fills the target whatever the value is, one rule after another, and reads `$1` in a part as a reference. */
export function laminasInflector(options: RuleOptions, maker: Maker<Filter>): Filter {
  const { target, rules, targetReplacementIdentifier: mark = ':' } = withFiltersMade(options, maker);
  const parts = Object.entries(rules).map(([key, spec]) => [partName(key), readPart(key, spec, refuseName)] as const);
  return (value) => {
    const source = sourceOf(isPlainObject(value) ? value : {});
    return parts.reduce((text, [name, fill]) => {
      const part = source.get(name);
      const filled = fill(part);
      if (part == null && filled === undefined) return text;
      const expand = (placeholder: string): string =>
        castToString(filled).replace(/\$(\d\d?)|\$\{(\d\d?)\}/g, (_, bare, braced) =>
          Number(bare ?? braced) ? '' : placeholder,
        );
      return text.replaceAll(mark + name, expand);
    }, target);
  };
}

const optionNames = ['target', 'rules', 'throwTargetExceptionsOn', 'targetReplacementIdentifier'] as const;

/** As `inflector`, with `byName` to make the filters that the rules give by name. */
export function inflectorWithNames(options: InflectorOptions, byName: (name: string) => Filter): Inflector {
  const given = knownOptions(rule, options, ...optionNames);
  const target = stringOption(rule, 'target', given.target);
  const mustFill = booleanOption(rule, 'throwTargetExceptionsOn', given.throwTargetExceptionsOn, true);
  const mark = stringOption(rule, 'targetReplacementIdentifier', given.targetReplacementIdentifier, '') || ':';
  const parts = new Map(
    Object.entries(objectOption(rule, 'rules', given.rules)).map(([key, spec]) => [
      partName(key),
      readPart(key, spec, byName),
    ]),
  );
  const names = [...parts.keys()].map(quotePattern).join('|') || '[]';
  const placeholder = new RegExp(`${quotePattern(mark)}(${names})`, 'g');
  const [unruled] = new RegExp(`${quotePattern(mark)}[A-Za-z]+`).exec(target.replace(placeholder, '\0')) ?? [];
  if (mustFill && unruled) invalidOption(rule, 'rules', `given an entry for ${unruled}, which the target uses`);

  return (value) => {
    if (!isPlainObject(value)) return value;
    const source = sourceOf(value);
    let isComplete = true;
    // One pass, so that a part's own text is never taken for a placeholder.
    const filled = target.replace(placeholder, (unfilled, name: string) => {
      const part = parts.get(name)?.(source.get(name));
      isComplete &&= isScalar(part);
      return isScalar(part) ? castToString(part) : unfilled;
    });
    return isComplete || !mustFill ? filled : value;
  };
}

/** What a rule makes of its part of the source, which may be missing. */
function readPart(key: string, spec: unknown, byName: (name: string) => Filter): Filter {
  if (!key.startsWith(':')) {
    if (!isScalar(spec)) invalidOption(rule, `rules.${key}`, `a text. For filters, write the key as ":${key}"`);
    return (part) => part ?? spec;
  }
  const chain = filterChain(
    castToList(spec).map((link) => (typeof link === 'string' ? byName(link) : (link as Filter))),
  );
  return (part) => (part == null ? undefined : chain(part));
}

export const inflectorRule: RuleDefinition = {
  name: 'Inflector',
  make: laminasInflector,
  options: optionNames,
  onlySpelled: optionNames,
  corrected: inflectorOfRecipes,
  prepare(options, reading) {
    const rules = { ...objectOption(rule, 'rules', options.rules) };
    for (const key of Object.keys(rules).filter((each) => each.startsWith(':'))) {
      const recipes = castToList(rules[key]).map((link, index) =>
        reading.nested(typeof link === 'string' ? { name: link } : link, `rules.${key}[${index}]`),
      );
      if (recipes.includes(undefined)) return undefined;
      rules[key] = recipes;
    }
    return { make: laminasInflector, options: { ...options, rules } };
  },
};
