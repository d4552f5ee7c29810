import type { Issues, Rule, Validator, Verdict } from './types.js';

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
