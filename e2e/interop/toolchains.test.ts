import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { pageEntryPoints, projectRoot } from '../support/entry-points.js';
import { installInEmptyProject, pack, run } from '../support/install.js';

vi.setConfig({ testTimeout: 120_000 });

const scratch = mkdtempSync(join(tmpdir(), 'xnode-sdk-'));
afterAll(() => rmSync(scratch, { recursive: true }));

let app: string;
beforeAll(() => {
  const tools = ['typescript@5.4', 'zod@4.1', 'jest@30', 'jest-environment-jsdom@30', '@babel/preset-env@7'];
  app = installInEmptyProject(scratch, pack(scratch).tarball, ...tools);
}, 600_000);

const write = (name, content) => writeFileSync(join(app, name), content);

test('an application on zod 4.1 has one copy of it', () => {
  expect(run(app, 'npm', 'ls', 'zod', '--all', '--parseable').stdout.trim()).toBe(join(app, 'node_modules/zod'));
});

test.each([
  ['node10', 'esnext'],
  ['bundler', 'esnext'],
  ['nodenext', 'nodenext'],
])('TypeScript 5.4 checks every declaration, and a program, under %s', (moduleResolution, module) => {
  const imports = pageEntryPoints.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';`);
  write('everything.ts', imports.join('\n'));
  copyFileSync(join(projectRoot, 'e2e/package/consumer.ts'), join(app, 'consumer.ts'));
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', types: [], esModuleInterop: true };
  const files = ['everything.ts', 'consumer.ts'];
  write('tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, moduleResolution, module }, files }));
  expect(run(app, 'npx', 'tsc', '--version').stdout).toMatch('Version 5.4.');
  expect(run(app, 'npx', 'tsc').stdout).toBe('');
});

test("the manual's Jest configuration runs every entry point, and a form in jsdom", () => {
  const manual = readFileSync(join(projectRoot, 'lib/installing.md'), 'utf8');
  write('jest.config.json', /^```json\n(.*?)^```$/ms.exec(manual)[1]);
  write('package.json', '{ "private": true }');
  copyFileSync(join(projectRoot, 'e2e/support/main-jobs.js'), join(app, 'main-jobs.js'));
  const specifiers = Object.fromEntries(pageEntryPoints.map(({ name, specifier }) => [name, specifier]));
  const testOf = (names, hasDocument) => `
    import { expectedResults, runMainJobs } from './main-jobs.js';
    const specifiers = ${JSON.stringify({ ...specifiers, 'zod-mini': 'zod/mini' })};
    test.each(${JSON.stringify(names)})('%s', async (name) => {
      const results = await runMainJobs([name], (each) => import(specifiers[each]));
      expect(results[name]).toEqual(expectedResults({ hasDocument: ${hasDocument} })[name]);
    });`;
  const inJsdom = ['forms', 'validators', 'dom'];
  write('node.test.js', testOf(Object.keys(specifiers), false));
  write('jsdom.test.js', testOf(inJsdom, true));
  expect(run(app, 'npx', 'jest', 'node.test').stderr).toMatch(` ${pageEntryPoints.length} passed`);
  expect(run(app, 'npx', 'jest', '--env=jsdom', 'jsdom.test').stderr).toMatch(` ${inJsdom.length} passed`);
  write('package.json', '{ "private": true, "type": "module" }');
});
