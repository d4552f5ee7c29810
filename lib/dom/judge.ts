import { withoutSlowRules } from '../forms/slow-rules.js';
import type { ShownIssue } from './binding.js';
import { nameChain } from './controls.js';
import type { Display } from './display.js';
import { liveData } from './live-data.js';
import type { Page } from './page.js';
import type { PageField } from './page-field.js';
import { isOff } from './read-values.js';
import { browserIssues, hasChanged, isHalfTyped, setValidity } from './validity.js';

/** Makes sure that no answer which a field is waiting for will be used. */
export function abandon(field: PageField): void {
  clearTimeout(field.timer);
  field.timer = field.awaited = undefined;
}

/** Judges fields one at a time, and keeps track of which depend on which. */
export function createJudge(page: Page, { paint }: Display) {
  const { validate = true, debounce = 300 } = page.options;
  /** For each name, the names of the fields whose rules have read it. */
  const readers = new Map<string, Set<string>>();

  /** Gives a field the verdict of its rules, together with what the browser says. */
  function settle(field: PageField, issues: readonly ShownIssue[] = [], external = false): void {
    const own = browserIssues(field);
    // The rules took half-typed text for an empty field, so what they say of it is beside the point.
    const isBrowsers = validate && !external && (!issues[0] || isHalfTyped(field));
    field.issues = isBrowsers ? own : issues;
    field.external = external;
    if (!isBrowsers) setValidity(field, issues.map(({ message }) => message).join(' '));
    paint(field);
  }

  /** Runs a field's rules. With `later`, the asynchronous ones wait for a pause in typing. */
  function judge(field: PageField, later?: boolean): void {
    abandon(field);
    const { name } = field;
    const noteRead = (read: string) => readers.set(read, (readers.get(read) ?? new Set<string>()).add(name));
    let issues: ShownIssue[] | undefined;
    let hasSlowRules = false;

    function run(): void {
      abandon(field);
      const answer = page.form.validateField(name, liveData(page.tree, noteRead));
      if (Array.isArray(answer)) issues = answer;
      else awaitAnswer(field, answer);
    }

    if (validate && !isOff(field) && !isHalfTyped(field)) {
      try {
        // What the quick rules find holds while the slow ones are at work.
        withoutSlowRules(run, () => (hasSlowRules = true));
        if (hasSlowRules && later) field.timer = setTimeout(judge, debounce, field);
        else if (hasSlowRules) run();
      } catch (error) {
        page.report(error);
      }
    }
    settle(field, issues);
  }

  async function awaitAnswer(field: PageField, answer: Promise<ShownIssue[]>): Promise<void> {
    field.awaited = answer;
    // A rule that fails adds nothing to the verdict. The submit runs it again, and stops if it fails then too.
    const issues = await answer.catch((error) => {
      if (field.awaited === answer) page.report(error);
      return field.issues;
    });
    if (field.awaited !== answer) return;
    field.awaited = undefined;
    settle(field, issues);
  }

  /** Judges again the fields whose rules read one of `names`, or listed a group that holds one. */
  function judgeReaders(names: string[]): void {
    page.edits += names.length;
    const touched = new Set(names.flatMap((name) => ['', ...nameChain(name)]));
    const stale = new Set([...touched].flatMap((name) => [...(readers.get(name) ?? [])]));
    for (const name of names) stale.delete(name);
    for (const name of stale) {
      const field = page.fields.get(name);
      if (field) judge(field, true);
    }
  }

  /** Brings one field up to date after an edit, or after it was left, which also shows the verdict. */
  function update(field: PageField, left?: boolean): void {
    const changed = hasChanged(field);
    if (left || changed) field.shown = left || !!field.eager;
    if (changed || (left && field.timer)) judge(field, !left);
    else if (left) paint(field);
    if (changed) judgeReaders([field.name]);
  }

  return { judge, settle, judgeReaders, update };
}
