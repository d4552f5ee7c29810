import { chmodSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { buildBrowser } from './build-browser.js';
import { finishDeclarations } from './declarations.js';
import { formSchema } from './form-schema/form-schema.js';
import { run } from './setup.js';

await build({ mode: 'library', logLevel: 'warn' });
chmodSync(manifest.bin.xnode, 0o755);
// `npm run typecheck` does the checking, which takes longer than all the rest.
run('npx', ['tsc', '-p', '.ci/tsconfig.declarations.json']);
finishDeclarations(
  'dist',
  Object.values(manifest.exports).flatMap(({ types }) => types ?? []),
);

const { allRules } = await import('../dist/forms/index.js');
const { messageOptionNames } = await import('../dist/validators/messages/message-options.js');
writeFileSync(manifest.exports['./form.schema.json'], JSON.stringify(formSchema(allRules, messageOptionNames)));
await buildBrowser();
