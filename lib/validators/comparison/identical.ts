import { booleanOption } from '../../options/checks.js';
import { equalsLoosely, equalsStrictly } from '../../php/compare.js';
import { isArray } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { Context, MessageOptions, Validator } from '../types.js';

const defaults = {
  notSame: 'Enter the same value again.',
  missingToken: 'There is nothing to compare this with.',
};

/** Options of {@link identical}. Messages may name `%token%`. */
export interface IdenticalOptions extends MessageOptions<keyof typeof defaults> {
  /** The other field's name, or `{ user: 'email' }` for one in a fieldset. With no such field, the value to equal. */
  token: unknown;
  /** `false` compares as PHP's `==` does. */
  strict?: boolean;
  /** Compares with `token` itself, even when a field has that name. */
  literal?: boolean;
}

/** Reads only the keys that `token` names, so that whoever watches the context learns which field this depends on. */
function lookUp(context: unknown, token: unknown): unknown {
  if (isArray(token)) {
    const [key, rest] = Object.entries(token)[0] ?? [];
    return lookUp(lookUp(context, key), rest);
  }
  if (!context || typeof context !== 'object' || (typeof token !== 'string' && typeof token !== 'number')) return null;
  const found = (context as Context)[token];
  return typeof found !== 'string' && token in Object.prototype && !Object.hasOwn(context, token) ? null : found;
}

export function makeIdentical(options: IdenticalOptions): Validator {
  const { token, strict, literal } = options;
  const equals = booleanOption('Identical', 'strict', strict, true) ? equalsStrictly : equalsLoosely;
  const isLiteral = booleanOption('Identical', 'literal', literal);
  const fail = reporter(defaults, options, { token });
  return defineValidator((value, context) => {
    const expected = (isLiteral ? null : lookUp(context, token)) ?? token;
    if (expected == null) return fail('missingToken', value);
    return equals(value, expected) ? passed : fail('notSame', value);
  });
}

export const identicalRule: RuleDefinition = {
  name: 'Identical',
  make: makeIdentical,
  options: ['token', 'strict', 'literal'],
};

/**
 * Accepts a value that equals another field's, such as a repeated password.
 *
 * @example
 * ```ts
 * import { identical } from 'xnode-sdk/validators';
 *
 * const repeat = identical({ token: 'password' });
 * repeat('s3cret', { password: 's3cret' }); // => []
 * repeat('secret', { password: 's3cret' })[0]?.code; // => 'notSame'
 * ```
 */
export function identical(options: IdenticalOptions): Validator {
  return makeIdentical(checkedOptions(identicalRule, options));
}
