import { booleanOption, invalidOption, listOption } from '../../options/checks.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { Context, Issues, MessageOptions, Validator, Verdict } from '../types.js';

const defaults = {
  callbackValue: 'Enter a different value.',
  callbackInvalid: 'This could not be checked. Try again.',
};

/** Options of {@link callback}. */
export interface CallbackOptions<Answer = unknown> extends MessageOptions<keyof typeof defaults> {
  /** Says whether the value is valid, at once or by a promise. */
  callback(value: unknown, context: Context | undefined, ...callbackOptions: unknown[]): Answer;
  /** Further arguments for `callback`. */
  callbackOptions?: readonly unknown[];
  /** Lets an error from `callback` through, instead of reporting `callbackInvalid`. */
  throwExceptions?: boolean;
}

export function makeCallback(options: CallbackOptions): Validator<Verdict> {
  const test = options.callback;
  if (typeof test !== 'function') invalidOption('Callback', 'callback', 'a JavaScript function');
  const extra = listOption('Callback', 'callbackOptions', options.callbackOptions, []);
  const rethrows = booleanOption('Callback', 'throwExceptions', options.throwExceptions);
  const fail = reporter(defaults, options);
  return defineValidator((value, context) => {
    const answered = (valid: unknown): Issues => (valid ? passed : fail('callbackValue', value));
    const threw = (error: unknown): Issues => {
      if (rethrows) throw error;
      return fail('callbackInvalid', value);
    };
    try {
      const answer = test(value, context, ...extra) as Partial<PromiseLike<unknown>> | undefined;
      return answer?.then ? Promise.resolve(answer).then(answered, threw) : answered(answer);
    } catch (error) {
      return threw(error);
    }
  });
}

export const callbackRule: RuleDefinition = {
  name: 'Callback',
  make: makeCallback,
  options: ['callback', 'callbackOptions', 'throwExceptions', 'bind'],
  onlySpelled: ['throwExceptions', 'bind'],
};

/**
 * Makes a validator of a true-or-false test.
 *
 * @example
 * ```ts
 * import { callback } from 'xnode-sdk/validators';
 *
 * const even = callback({ callback: (value) => Number(value) % 2 === 0, message: 'Enter an even number.' });
 * even('3')[0]?.message; // => 'Enter an even number.'
 * ```
 */
export function callback(options: CallbackOptions<boolean>): Validator;
export function callback(options: CallbackOptions): Validator<Verdict>;
export function callback(options: CallbackOptions): Validator<Verdict> {
  return makeCallback(checkedOptions(callbackRule, options));
}
