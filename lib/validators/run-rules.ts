import { passed } from './reporter.js';
import type { Context, Issue, Issues, Rule, Verdict } from './types.js';

/** A rule in a chain. */
export interface Step {
  readonly validator: Rule;
  readonly breakChainOnFailure?: boolean;
}

function resume(
  steps: readonly Step[],
  value: unknown,
  context?: Context,
  start = 0,
  found?: Issue[],
  awaited?: Issues,
): Verdict {
  for (let index = start; index < steps.length; index++) {
    const step = steps[index] as Step;
    const result = (index === start && awaited) || step.validator(value, context);
    if (result === passed) continue;
    if ('then' in result) return result.then((issues) => resume(steps, value, context, index, found, issues));
    found ??= [];
    for (const issue of result) found.push(issue);
    if (result.length && step.breakChainOnFailure) break;
  }
  return found ?? passed;
}

/** Runs the steps in turn and gathers their issues. The answer is a promise only if a rule returned one. */
export const runRules: (steps: readonly Step[], value: unknown, context?: Context) => Verdict = resume;
