import { invalidOption } from '../options/checks.js';
import {
  definitionOf,
  type Recipe,
  type RuleDefinition,
  type RuleEntry,
  type RuleReading,
} from '../rules/definition.js';
import { readWrittenRule } from '../rules/read-written-rule.js';
import { ruleKey } from '../rules/rule-name.js';
import { leaveToServer } from './define-validator.js';
import { acceptsAll } from './nested-rule.js';
import { ownValidatorRecipe } from './own-factory.js';
import type { Host, MessageOptions, Rule, Scope, Translator } from './types.js';

type Table = Readonly<Record<string, RuleEntry>>;

/** Reads a rule outside a form, where nothing lists warnings or what is left to the server. */
function readAlone(
  entry: RuleEntry,
  name: string,
  options: unknown,
  host: Host,
  nested: RuleReading['nested'],
): Recipe | undefined {
  const reading: RuleReading = {
    name,
    nested,
    warn(_, problem, likely) {
      // Outside a form there is no server whose spelling would matter.
      if (!problem.startsWith('Laminas')) console.warn(likely ? `${problem} Did you mean "${likely}"?` : problem);
    },
    leaveToServer: (option) => leaveToServer(name, option, host),
  };
  const definition = definitionOf(entry);
  const recipe = definition
    ? readWrittenRule('validators', definition, options, reading)
    : ownValidatorRecipe(entry as Recipe['make'], name, options, reading);
  if (recipe || host.onServerOnly) return recipe;
  throw new TypeError(`${name}: only a server can run this rule. Use it in a form, which lists it in serverOnly.`);
}

/** Makes a recipe's rule. The rules inside it inherit its translator. */
function makeRule({ make, options }: Recipe, inherited: Translator | undefined): Rule {
  const translator = (options as MessageOptions | undefined)?.translator ?? inherited;
  const maker = { make: (inner: Recipe) => makeRule(inner, translator) };
  return make({ ...options, translator }, maker) as Rule;
}

function findRecipe(table: Table, name: string, options: unknown, host: Host): Recipe | undefined {
  const key = ruleKey(name);
  const match = Object.hasOwn(table, name) ? name : Object.keys(table).findLast((known) => ruleKey(known) === key);
  const entry = match && table[match];
  if (!entry) return undefined;
  return readAlone(entry, name, options, host, (spec, option) => {
    const inner: { name?: unknown; options?: unknown; server_only?: unknown } = Object(spec);
    // What is no { name, options } goes to the rule as it is, which says what is wrong with it.
    if (typeof spec === 'function' || typeof inner.name !== 'string') return { make: () => spec };
    if (inner.server_only) return undefined;
    // Laminas also finds a chain's flag among a link's options.
    const { break_chain_on_failure: _, breakchainonfailure: __, ...innerOptions } = Object(inner.options);
    return (
      findRecipe(table, inner.name, innerOptions, host) ??
      invalidOption(name, option.replace(/^validators.*/, 'validator'), `a loaded rule, which "${inner.name}" is not`)
    );
  });
}

/** The table's rule for a Laminas name and its options, or `undefined` when the table has no such name. */
export function findValidator(table: Table, name: string, options?: unknown, host: Host = {}): Rule | undefined {
  const recipe = findRecipe(table, name, options, host);
  return recipe && makeRule(recipe, host.translator);
}

/** A definition as a factory that a program can call, or put into a table of its own. */
export function toFactory(definition: RuleDefinition): (options: never, scope?: Scope) => Rule {
  const factory = (options: unknown, scope?: Scope): Rule => {
    const nested = (spec: unknown): Recipe => ({ make: () => scope?.nested(spec) ?? spec });
    const recipe = readAlone(definition, definition.name, options, scope ?? {}, nested);
    if (!recipe) scope?.onServerOnly?.('whole rule');
    return makeRule(recipe ?? { make: acceptsAll }, scope?.translator);
  };
  return Object.assign(factory, { definition });
}
