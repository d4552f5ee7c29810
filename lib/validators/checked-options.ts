import { warnOfUnknownOptions } from '../options/spelling.js';
import { checkMessages, messageOptionNames } from './messages/message-options.js';
import type { RuleDefinition } from './rule-definition.js';

/** The options that a program passed to a factory, after a console warning for each one that the rule doesn't have. */
export function checkedOptions<Options extends object>(
  { name, options: names = [] }: RuleDefinition,
  options: Options,
): Options {
  const given = options ?? {};
  const listItems = names.includes('0') ? Object.keys(given).filter((key) => /^\d+$/.test(key)) : [];
  warnOfUnknownOptions(name, given, [...names, ...listItems, ...messageOptionNames]);
  checkMessages(name, given);
  return given as Options;
}
