import { deepStrictEqual, ok } from 'node:assert';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pageEntryPoints, projectRoot } from '../support/entry-points.js';
import { run } from '../support/install.js';
import { samplesIn } from './samples.js';

/** In an application that has the package, runs the README's call. Then bundles it, and every entry point. */
export function checkReadmeExample(app) {
  const [{ code }] = samplesIn('README.md');
  writeFileSync(join(app, 'main.js'), code);
  deepStrictEqual(run(app, 'node', 'main.js'), { stdout: 'true\n', stderr: '' });

  const imports = pageEntryPoints.map(({ specifier }) => `import('${specifier}').then(console.log);`);
  writeFileSync(join(app, 'everything.js'), imports.join('\n'));
  const vite = join(projectRoot, 'node_modules/vite/bin/vite.js');
  for (const entry of ['everything.js', 'main.js']) {
    writeFileSync(join(app, 'index.html'), `<script type="module" src="./${entry}"></script>`);
    deepStrictEqual(run(app, 'node', vite, 'build', '--logLevel=warn'), { stdout: '', stderr: '' });
  }
  ok(existsSync(join(app, 'dist/assets')));
}
