import { invalidOption } from '../options/checks.js';
import { warnOfUnknownOptions } from '../options/spelling.js';
import type { RuleDefinition } from '../rules/definition.js';
import { checkMessages, messageOptionNames } from '../rules/message-options.js';
import type { Host, Issues, Rule, Validator, Verdict } from './types.js';

/** Passes a rule's issues to `next`: at once if they are there, and otherwise when they come. */
export function withIssues<Next>(result: Verdict, next: (issues: Issues) => Next): Next | Promise<Next> {
  return 'then' in result ? result.then(next) : next(result);
}

/** Makes `rule` itself a Standard Schema, so that calling it costs nothing extra. */
export function defineValidator<Result extends Verdict>(rule: Rule<Result>): Validator<Result> {
  return Object.assign(rule as (value: unknown, context?: object) => Result, {
    '~standard': {
      version: 1 as const,
      vendor: 'xnode-sdk',
      validate: (value: unknown) => withIssues(rule(value), (issues) => (issues.length ? { issues } : { value })),
    },
  });
}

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

/** Hands an option that no browser can honour to the rule's owner, or throws when nobody would hear of it. */
export function leaveToServer(rule: string, option: string, host: Host | undefined): void {
  if (host?.onServerOnly) host.onServerOnly(option);
  else invalidOption(rule, option, 'left out, because only a server can honour it');
}
