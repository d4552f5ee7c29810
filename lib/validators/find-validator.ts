import { camelCaseOptions, invalidOption } from '../php/options.js';
import { ruleKey } from '../php/rule-name.js';
import type { Rule, Translator } from './types.js';

/** What the owner of a rule, such as a form, decides for it. */
export interface Host {
  translator?: Translator;
  /** Told of an option that only a server can honour, which is then left out. Without this, such an option throws. */
  onServerOnly?(option: string): void;
}

/** What a table's factory may ask of the look-up that called it. */
export interface Scope extends Host {
  /** The rule for a nested `{ name, options }`. Anything else is handed back for the factory to check. */
  nested(spec: unknown): Rule;
}

/** Factories by Laminas name, in any spelling. Each checks its own options. */
export type ValidatorTable = Readonly<Record<string, (options: never, scope: Scope) => Rule>>;

/** The table's rule for a Laminas name and its options, or `undefined` when the table has no such name. */
export function findValidator(
  table: ValidatorTable,
  name: string,
  options?: unknown,
  host: Host = {},
): Rule | undefined {
  const key = ruleKey(name);
  const match = Object.hasOwn(table, name) ? name : Object.keys(table).findLast((known) => ruleKey(known) === key);
  if (!match) return undefined;
  // Some rules take a bare list, such as ['png', 'jpg'], as their options.
  const own = camelCaseOptions(name, Array.isArray(options) ? { ...options } : options);
  own.translator ??= host.translator;
  return table[match]?.(own as never, {
    ...host,
    nested(spec) {
      const inner: { name?: unknown; options?: unknown } = Object(spec);
      if (typeof spec === 'function' || typeof inner.name !== 'string') return spec as Rule;
      return (
        findValidator(table, inner.name, inner.options, { ...host, translator: own.translator as Translator }) ??
        invalidOption(name, 'validator', `a loaded rule, which "${inner.name}" is not`)
      );
    },
  });
}
