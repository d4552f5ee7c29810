import { invalidOption } from '../../options/checks.js';
import { castToList } from '../../php/casts.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';

/** Options for `callback`. */
export interface CallbackOptions<Value = unknown, Result = unknown> {
  /** The function to call. The name of a PHP function can't be run here. */
  callback: (value: Value, ...params: never[]) => Result;
  /** Further arguments, passed after the value. */
  callbackParams?: readonly unknown[];
}

/** Filters with a function of your own. */
export function callback<Value, Result>(options: CallbackOptions<Value, Result>): (value: Value) => Result {
  const { callback: run, callbackParams } = knownOptions('Callback', options, 'callback', 'callbackParams');
  if (typeof run !== 'function') return invalidOption('Callback', 'callback', 'a JavaScript function');
  const params = castToList(callbackParams);
  return (value) => run(value, ...params);
}

export const callbackRule: RuleDefinition = {
  name: 'Callback',
  make: callback,
  options: ['callback', 'callbackParams'],
  // In a spec, a PHP callable is a name, or a list of a class and a method.
  needsServer: (given) => !Object.values(given).some((value) => typeof value === 'function'),
};
