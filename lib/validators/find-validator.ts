import { invalidOption } from '../options/checks.js';
import type { Recipe, RuleReading } from '../rules/definition.js';
import { ruleKey } from '../rules/rule-name.js';
import { leaveToServer } from './define-validator.js';
import { acceptsAll } from './nested-rule.js';
import { readValidator } from './read-validator.js';
import type { Host, MessageOptions, Rule, RuleDefinition, Scope, Translator, ValidatorEntry } from './types.js';

export type { ValidatorTable } from './types.js';

type Table = Readonly<Record<string, ValidatorEntry>>;

/** Reading a rule outside a form, where nothing lists warnings or what is left to the server. */
function readingAlone(name: string, host: Host, nested: RuleReading['nested']): RuleReading {
  return {
    isExported: false,
    nested,
    warn(_, problem, likely) {
      // Outside a form there is no server whose spelling would matter.
      if (!problem.startsWith('Laminas')) console.warn(likely ? `${problem} Did you mean "${likely}"?` : problem);
    },
    leaveToServer(option) {
      if (option) leaveToServer(name, option, host);
      else if (!host.onServerOnly) {
        throw new TypeError(
          `${name}: only a server can run this rule. Use it in a form, which lists it in serverOnly.`,
        );
      }
    },
  };
}

/** Makes a recipe's rule. The rules inside it inherit its translator. */
function makeRule({ make, options }: Recipe, inherited: Translator | undefined): Rule {
  const translator = (options as MessageOptions | undefined)?.translator ?? inherited;
  const maker = { make: (inner: Recipe) => makeRule(inner, translator) };
  return make({ ...options, translator } as never, maker as never) as Rule;
}

function findRecipe(table: Table, name: string, options: unknown, host: Host): Recipe | undefined {
  const key = ruleKey(name);
  const match = Object.hasOwn(table, name) ? name : Object.keys(table).findLast((known) => ruleKey(known) === key);
  const entry = match && table[match];
  if (!entry) return undefined;
  const reading = readingAlone(name, host, (spec, option) => {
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
  return readValidator(entry, name, options, reading);
}

/** The table's rule for a Laminas name and its options, or `undefined` when the table has no such name. */
export function findValidator(table: Table, name: string, options?: unknown, host: Host = {}): Rule | undefined {
  const recipe = findRecipe(table, name, options, host);
  return recipe && makeRule(recipe, host.translator);
}

/** A definition as a factory that a program can call, or put into a table of its own. */
export function toFactory(definition: RuleDefinition): (options: never, scope?: Scope) => Rule {
  const factory = (options: unknown, scope?: Scope): Rule => {
    const reading = readingAlone(definition.name, scope ?? {}, (spec) => ({ make: () => scope?.nested(spec) ?? spec }));
    const recipe = readValidator(definition, definition.name, options, reading);
    if (!recipe) scope?.onServerOnly?.('whole rule');
    return makeRule(recipe ?? { make: acceptsAll }, scope?.translator);
  };
  return Object.assign(factory, { definition });
}
