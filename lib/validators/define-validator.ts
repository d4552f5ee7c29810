import type { Issues, Rule, Validator, Verdict } from './types.js';

/** Passes a verdict's issues to `next`: at once if they are there, and otherwise when they come. */
export function whenJudged<Next>(verdict: Verdict, next: (issues: Issues) => Next): Next | Promise<Next> {
  return 'then' in verdict ? verdict.then(next) : next(verdict);
}

/** Makes `rule` itself a Standard Schema, so that calling it costs nothing extra. */
export function defineValidator<Result extends Verdict>(rule: Rule<Result>): Validator<Result> {
  return Object.assign(rule as (value: unknown, context?: object) => Result, {
    '~standard': {
      version: 1 as const,
      vendor: 'xnode-sdk',
      validate: (value: unknown) => whenJudged(rule(value), (issues) => (issues.length ? { issues } : { value })),
    },
  });
}
