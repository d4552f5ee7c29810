import { passed } from './reporter.js';
import type { Context, Issue, Issues, Rule, Verdict } from './types.js';

/** A rule in a chain. */
export interface Step {
  readonly validator: Rule;
  readonly breakChainOnFailure?: boolean;
}

/** Goes on when the first of `steps` has given its `answer`. In the loop below, this closure would slow every step. */
function resume(
  answer: Promise<Issues>,
  [first, ...rest]: readonly Step[],
  value: unknown,
  context: Context | undefined,
  found: Issue[] | undefined,
): Verdict {
  return answer.then((issues) => runSteps([{ ...first, validator: () => issues }, ...rest], value, context, found));
}

function runSteps(steps: readonly Step[], value: unknown, context?: Context, found?: Issue[]): Verdict {
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index] as Step;
    const result = step.validator(value, context);
    if (result === passed) continue;
    if ('then' in result) return resume(result, steps.slice(index), value, context, found);
    found ??= [];
    for (const issue of result) found.push(issue);
    if (result.length && step.breakChainOnFailure) break;
  }
  return found ?? passed;
}

/** Runs the steps in turn and gathers their issues. The answer is a promise only if a rule returned one. */
export const runRules: (steps: readonly Step[], value: unknown, context?: Context) => Verdict = runSteps;
