import { existsSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt, ensureChromium, ensurePackages, run } from './setup.js';
import { playwrightResults, summarize, vitestResults } from './test-results.js';

ensurePackages();
await ensureChromium();
run('npm', ['run', '--silent', 'build']);

const report = resolve('.cache/test-report.json');

function runSuite(args, env, readResults) {
  rmSync(report, { force: true });
  const succeeded = attempt('npx', args, env);
  const results = existsSync(report) ? readResults(JSON.parse(readFileSync(report, 'utf8'))) : [];
  if (succeeded || results.some(({ status }) => status === 'failed')) return results;
  // A runner can fail outside any test, as when a file doesn't load.
  return [...results, { id: args.join(' '), status: 'failed' }];
}

function vitest(folders, env) {
  const reporters = ['--reporter=dot', '--reporter=json', `--outputFile=${report}`];
  return runSuite(['vitest', 'run', '--project=unit', ...reporters, ...folders], env, vitestResults);
}

function playwright() {
  const args = ['playwright', 'test', '--config=e2e', '--reporter=dot,json'];
  return runSuite(args, { PLAYWRIGHT_JSON_OUTPUT_FILE: report }, playwrightResults);
}

// The rules must give the same answers in any time zone and locale.
const rules = ['unit/php', 'unit/validators', 'unit/filters', 'unit/forms'];
const { text, failed } = summarize([
  ...vitest([]),
  ...vitest(rules, { TZ: 'Europe/Moscow', LC_ALL: 'tr_TR.UTF-8' }),
  ...vitest(rules, { TZ: 'America/Sao_Paulo', LC_ALL: 'pt_BR.UTF-8' }),
  ...playwright(),
]);
console.log(`\n${text}`);
process.exitCode = failed > 0 ? 1 : 0;
