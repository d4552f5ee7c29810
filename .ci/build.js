import { chmodSync } from 'node:fs';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { finishDeclarations } from './declarations.js';
import { run } from './setup.js';

await build({ mode: 'library', logLevel: 'warn' });
chmodSync(manifest.bin.xnode, 0o755);
// `npm run typecheck` does the checking, which takes longer than all the rest.
run('npx', ['tsc', '--noCheck']);
finishDeclarations(
  'dist',
  Object.values(manifest.exports).flatMap(({ types }) => types ?? []),
);
