import { validateQuickly } from '../../forms/engine/validate.js';
import type { ShownIssue } from '../binding.js';
import { type Page, type PageField, type Part, report } from '../core/page.js';
import { settle, validateField } from '../core/validate.js';

async function awaitAnswer(page: Page, field: PageField, answer: Promise<readonly ShownIssue[]>): Promise<void> {
  field.awaited = answer;
  // A rule that fails adds no issue. The submit runs it again, and stops if it fails then too.
  const issues = await answer.catch((error) => {
    if (field.awaited === answer) report(page, error);
    return field.issues;
  });
  if (field.awaited !== answer) return;
  field.awaited = undefined;
  settle(page, field, issues);
}

/** Runs asynchronous rules after a pause in typing. What the quick rules find holds until they answer. */
export const slowRules: Part = (page) => ({
  runRules(field, data, later) {
    const { form, options } = page;
    const quick = validateQuickly(form, field.name, data);
    let answer = quick.issues;
    if (quick.skippedSlowRules && !later) answer = form.validateField(field.name, data);
    else if (quick.skippedSlowRules) field.timer = setTimeout(validateField, options.debounce ?? 300, page, field);

    if (Array.isArray(answer)) return answer;
    awaitAnswer(page, field, answer);
    return Array.isArray(quick.issues) ? quick.issues : [];
  },
});
