import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { ensureChromium, ensurePackages, run } from './setup.js';
import { playwrightResults, summarize, vitestResults } from './test-results.js';

ensurePackages();
await ensureChromium();
run('npm', ['run', '--silent', 'build']);

/** Runs a test runner that writes JSON to `report`. Its output is shown when it ends, since two run at a time. */
async function runSuite(title, args, env, report, readResults) {
  rmSync(report, { force: true });
  console.log(`Started: ${title}`);
  const runner = spawn('npx', args, { shell: process.platform === 'win32', env: { ...process.env, ...env } });
  const output = [];
  for (const stream of [runner.stdout, runner.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [exitCode] = await once(runner, 'close');
  console.log(`\nEnded: ${title}\n${Buffer.concat(output)}`);

  const results = existsSync(report) ? readResults(JSON.parse(readFileSync(report, 'utf8'))) : [];
  if (exitCode === 0 || results.some(({ status }) => status === 'failed')) return results;
  // A runner can fail outside any test, as when a file doesn't load.
  return [...results, { id: title, status: 'failed' }];
}

function vitest(title, folders, env) {
  const report = resolve('.cache/vitest-report.json');
  const reporters = ['--reporter=dot', '--reporter=json', `--outputFile=${report}`];
  const args = ['vitest', 'run', '--project=unit', ...reporters, ...folders];
  return runSuite(title, args, env, report, vitestResults);
}

async function unitTests() {
  // The rules must give the same answers in any time zone and locale.
  const rules = ['unit/php', 'unit/validators', 'unit/filters', 'unit/forms'];
  return [
    ...(await vitest('the unit tests', [])),
    ...(await vitest('the rules in Moscow, in Turkish', rules, { TZ: 'Europe/Moscow', LC_ALL: 'tr_TR.UTF-8' })),
    ...(await vitest('the rules in São Paulo', rules, { TZ: 'America/Sao_Paulo', LC_ALL: 'pt_BR.UTF-8' })),
  ];
}

function browserTests() {
  const report = resolve('.cache/playwright-report.json');
  const args = ['playwright', 'test', '--config=e2e', '--reporter=dot,json'];
  return runSuite(
    'the browser and package tests',
    args,
    { PLAYWRIGHT_JSON_OUTPUT_FILE: report },
    report,
    playwrightResults,
  );
}

const results = await Promise.all([unitTests(), browserTests()]);
const { text, failed } = summarize(results.flat());
console.log(`\n${text}`);
process.exitCode = failed > 0 ? 1 : 0;
