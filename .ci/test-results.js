// Reads the runners' JSON reports into `{ id, status, reason }` results, and sums them up.
import { relative } from 'node:path';

/** Vitest's report has no place for a skip's reason, so a skipped test gives it in its title, or in its group's. */
export function vitestResults({ testResults }) {
  return testResults.flatMap(({ name, assertionResults }) => {
    const file = relative('.', name);
    return assertionResults.map(({ status, title, ancestorTitles }, index) => ({
      id: `${file} ${index}`,
      status: status === 'passed' || status === 'failed' ? status : 'skipped',
      reason: `${file}: ${ancestorTitles.join(' ') || title}`,
    }));
  });
}

export function playwrightResults({ suites = [], specs = [] }) {
  const statuses = { expected: 'passed', skipped: 'skipped' };
  const own = specs.map(({ id, file, title, tests: [{ status, annotations }] }) => ({
    id,
    status: statuses[status] ?? 'failed',
    reason: `e2e/${file}: ${annotations.find(({ type }) => type === 'skip')?.description ?? title}`,
  }));
  return [...own, ...suites.flatMap(playwrightResults)];
}

/** Counts each test once. One that ran several times has failed if any run did. */
export function summarize(results) {
  const tests = new Map();
  for (const result of results) {
    if (!tests.has(result.id) || result.status === 'failed') tests.set(result.id, result);
  }
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const skips = new Map();
  for (const { status, reason } of tests.values()) {
    counts[status] += 1;
    if (status === 'skipped') skips.set(reason, (skips.get(reason) ?? 0) + 1);
  }
  const lines = [...skips].map(([reason, count]) => `Skipped ${count} in ${reason}`);
  lines.push(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
  return { text: lines.join('\n'), failed: counts.failed };
}
