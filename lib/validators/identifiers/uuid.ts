import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = { valueNotString: notText, valueNotUuid: 'Enter a UUID, with its four hyphens.' };

export function makeUuid(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('valueNotString', value);
    return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\n?$/i.test(value) ? passed : fail('valueNotUuid', value);
  });
}

export const uuidRule: RuleDefinition = { name: 'Uuid', make: makeUuid };

/** Accepts a UUID of any version, in either letter case. */
export function uuid(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  return makeUuid(checkedOptions(uuidRule, options));
}
