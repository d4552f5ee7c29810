import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/entry-points.js';
import { expectedResults } from '../support/main-jobs.js';

/** A Node binary from the npm package `node`, which keeps each platform's in a package of its own. */
function installNode(major: number) {
  const name = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-darwin' : process.platform}-${process.arch}`;
  const prefix = join(projectRoot, `.cache/node-${major}`);
  const binary = join(prefix, 'node_modules', name, 'bin/node');
  if (!existsSync(binary)) execFileSync('npm', ['install', '--prefix', prefix, '--ignore-scripts', `${name}@${major}`]);
  return binary;
}

test.each([20, 22, 24])('every entry point does its main job in Node %i', { timeout: 300_000 }, (major) => {
  const run = (argument) => execFileSync(installNode(major), [argument], { encoding: 'utf8' });
  expect(run('--version')).toMatch(`v${major}.`);
  expect(JSON.parse(run(join(projectRoot, 'e2e/support/run-main-jobs.js')))).toEqual(
    expectedResults({ hasDocument: false }),
  );
});
