// `npm run build` and `npm run tables`. Node 20 can't run TypeScript, so Vite runs them for it.
import { join } from 'node:path';
import { runnerImport } from 'vite';

process.chdir(join(import.meta.dirname, '../../..'));
if (process.argv[2] === 'tables') {
  const { module } = await runnerImport('./lib/tooling/build/tables.ts');
  module.writeTables();
} else {
  const { module } = await runnerImport('./lib/tooling/build/build.ts');
  await module.buildPackage();
}
