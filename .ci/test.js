import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ensureChromium, ensurePackages } from './setup.js';
import { playwrightResults, summarize, vitestResults } from './test-results.js';

ensurePackages();
await ensureChromium();

/** Runs a test runner that writes JSON to `report`. Its output is shown when it ends, since two run at a time. */
async function runSuite(title, args, env, report, readResults) {
  rmSync(report, { force: true });
  console.log(`Started: ${title}`);
  const runner = spawn('npx', args, { shell: process.platform === 'win32', env: { ...process.env, ...env } });
  const output = [];
  for (const stream of [runner.stdout, runner.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [exitCode] = await once(runner, 'close');
  const text = `${Buffer.concat(output)}`;
  console.log(`\nEnded: ${title}\n${process.stdout.isTTY ? text : stripVTControlCharacters(text)}`);

  const results = existsSync(report) ? readResults(JSON.parse(readFileSync(report, 'utf8'))) : [];
  if (exitCode === 0 || results.some(({ status }) => status === 'failed')) return results;
  // A runner can fail outside any test, as when a file doesn't load.
  return [...results, { id: title, status: 'failed' }];
}

function vitest(title, selection, env) {
  const report = resolve(`.cache/${title.replace(/\W+/g, '-')}.json`);
  const reporters = ['--reporter=dot', '--reporter=json', `--outputFile=${report}`];
  const args = ['vitest', 'run', '--project=unit', '--project=unit-mocked', ...reporters, ...selection];
  return runSuite(title, args, env, report, vitestResults);
}

// The rules must give the same answers in any time zone and locale. Types and raw bytes have neither.
const withoutLocale = [
  'unit/forms/types.test.ts',
  'unit/filters/compression.test.ts',
  'unit/filters/encryption.test.ts',
];
const ruleTests = ['unit/php', 'unit/validators', 'unit/filters', 'unit/forms']
  .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
  .filter((path) => !withoutLocale.includes(path));

const rulesIn = (TZ, locale) =>
  vitest(`the rules in ${TZ} and ${locale}`, ruleTests, { TZ, LC_ALL: `${locale}.UTF-8` });

/** Runs the suites one after another. */
async function inTurn(...suites) {
  const results = [];
  for (const suite of suites) results.push(...(await suite()));
  return results;
}

/** Only these need the build, so the unit tests don't wait for it. */
async function browserTests() {
  const [exitCode] = await once(spawn(process.execPath, ['lib/tooling/build/run.js'], { stdio: 'inherit' }), 'close');
  if (exitCode !== 0) return [{ id: 'the build', status: 'failed' }];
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

const results = await Promise.all([
  inTurn(
    () => vitest('the unit tests', []),
    () => rulesIn('Europe/Moscow', 'tr_TR'),
  ),
  inTurn(browserTests, () => rulesIn('America/Sao_Paulo', 'pt_BR')),
]);
const { text, failed } = summarize(results.flat());
console.log(`\n${text}`);
process.exitCode = failed > 0 ? 1 : 0;
