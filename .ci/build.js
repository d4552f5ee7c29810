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
// A compiled module has declarations of its own. Editors must not offer what it imports, which is not for programs.
writeFileSync(manifest.exports['./compiled/v1'].types, '// Only for the modules that xnode compiles.\nexport {};\n');
finishDeclarations(
  'dist',
  Object.values(manifest.exports).flatMap(({ types }) => types ?? []),
);

const { allRules } = await import('../dist/forms/index.js');
const { messageOptionNames } = await import('../dist/validators/messages/message-options.js');
writeFileSync(manifest.exports['./form.schema.json'], JSON.stringify(formSchema(allRules, messageOptionNames)));
await buildBrowser();
