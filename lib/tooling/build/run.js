// `npm run build`. Node 20 can't run TypeScript, so Vite runs the build for it.
import { join } from 'node:path';
import { runnerImport } from 'vite';

process.chdir(join(import.meta.dirname, '../../..'));
const { module } = await runnerImport('./lib/tooling/build/build.ts');
await module.buildPackage();
