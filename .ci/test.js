import { existsSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt, ensureChromium, ensurePackages, run } from './setup.js';

ensurePackages();
await ensureChromium();
run('npm', ['run', '--silent', 'build']);

const report = resolve('.cache/test-report.json');
const totals = { passed: 0, failed: 0, skipped: 0 };

function runSuite(args, env, count) {
  rmSync(report, { force: true });
  const succeeded = attempt('npx', args, env);
  const { passed = 0, failed = 0, skipped = 0 } = existsSync(report) ? count(JSON.parse(readFileSync(report))) : {};
  totals.passed += passed;
  // A runner can fail outside any test, as when a file doesn't load.
  totals.failed += succeeded ? failed : Math.max(failed, 1);
  totals.skipped += skipped;
}

function vitest(filters, env) {
  const args = ['vitest', 'run', '--project=unit', '--reporter=dot', '--reporter=json', `--outputFile=${report}`];
  runSuite([...args, ...filters], env, (result) => ({
    passed: result.numPassedTests,
    failed: result.numFailedTests,
    skipped: result.numPendingTests,
  }));
}

vitest([]);
// The rules must give the same answers in any time zone and locale.
const rules = ['unit/php', 'unit/validators', 'unit/filters', 'unit/forms'];
vitest(rules, { TZ: 'Europe/Moscow', LC_ALL: 'tr_TR.UTF-8' });
vitest(rules, { TZ: 'America/Sao_Paulo', LC_ALL: 'pt_BR.UTF-8' });
runSuite(
  ['playwright', 'test', '--config=e2e', '--reporter=dot,json'],
  { PLAYWRIGHT_JSON_OUTPUT_FILE: report },
  ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped }),
);

if (totals.skipped > 0) console.log(`\nSkipped: ${totals.skipped}`);
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 ? 1 : 0;
