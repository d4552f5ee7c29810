import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { projectRoot } from '../support/entry-points.js';
import { compileErrors } from './compile.js';
import { allSamples, withAssertions } from './samples.js';

// Inside the project, `xnode-sdk` resolves to the built package.
const folder = join(projectRoot, '.cache/samples');

function save(name, code) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), code);
  return join(folder, name);
}

test('every sample in the docs compiles', () => {
  const files = allSamples().map(({ name, extension, code }) => save(`${name}.${extension}`, code));
  expect(files.length).toBeGreaterThan(20);
  expect(
    compileErrors(files, { types: ['node'], jsx: 'react-jsx', skipLibCheck: true, moduleDetection: 'force' }),
  ).toEqual([]);
});

test.describe('the sample at', () => {
  const samples = allSamples().filter(({ runs }) => runs);
  let failures: Record<string, string | null>;

  // One process runs them all, since loading the package takes far longer than a sample does.
  test.beforeAll(() => {
    const files = samples.map(({ name, extension, code }) =>
      save(`${name}.js`, withAssertions(code, extension === 'tsx')),
    );
    const report = join(folder, 'failures.json');
    const args = [join(import.meta.dirname, 'run-samples.js'), report, ...files];
    execFileSync(process.execPath, args, { cwd: folder, timeout: 30_000 });
    failures = JSON.parse(readFileSync(report, 'utf8'));
  });

  for (const { title, name } of samples) {
    test(`${title} does what it says`, () => {
      expect(failures[`${name}.js`]).toBeNull();
    });
  }
});
