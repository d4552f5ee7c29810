import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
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

for (const { title, name, extension, code } of allSamples().filter(({ runs }) => runs)) {
  test(`the sample at ${title} does what it says`, () => {
    const { status, stderr } = spawnSync(
      process.execPath,
      [save(`${name}.js`, withAssertions(code, extension === 'tsx'))],
      {
        encoding: 'utf8',
        timeout: 30_000,
      },
    );
    expect(status, stderr).toBe(0);
  });
}
