import { passed } from '../../validators/reporter.js';
import type { Chains } from './field-node.js';
import type { Form, Issue, Path } from './form.js';
import { coreOf } from './form-core.js';
import { validateField } from './validate.js';

/** Chains that pass over a slow rule if `maySkip` agrees, and note the rules that turn out to be slow. */
const withoutSlowRules = (chains: Chains, maySkip: () => boolean): Chains => ({
  filter(value) {
    // Nothing can be said of a value that isn't filtered yet, so a filter that is passed over never answers.
    const filtered = chains.isFilterSlow && maySkip() ? new Promise(() => {}) : chains.filter(value);
    chains.isFilterSlow ||= filtered instanceof Promise;
    return filtered;
  },
  steps: chains.steps.map((step) => ({
    ...step,
    validator(value, context) {
      const answer = step.isSlow && maySkip() ? passed : step.validator(value, context);
      step.isSlow ||= answer instanceof Promise;
      return answer;
    },
  })),
});

/**
 * As `form.validateField`, without the rules that are known to be asynchronous: `async` functions, and those that have
 * returned a promise here before.
 */
export function validateQuickly(
  form: Form<unknown, unknown>,
  name: string | Path,
  data: unknown,
): { issues: Issue[] | Promise<Issue[]>; skippedSlowRules: boolean } {
  let skippedSlowRules = false;
  let hasReturned = false;
  // A rule that comes up after a wait can no longer be reported as skipped, so it runs.
  function maySkip(): boolean {
    skippedSlowRules = true;
    return !hasReturned;
  }
  const issues = validateField(coreOf(form), name, data, (chains) => withoutSlowRules(chains, maySkip));
  hasReturned = true;
  return { issues, skippedSlowRules };
}
