import { join } from 'node:path';
import { build } from 'vite';
import { pageEntryPoints, projectRoot } from './entry-points.js';

export const bundleFolder = join(projectRoot, '.cache/sdk');

/** Bundles the built package with its dependencies, so that pages and workers can import it with no import map. */
export default async function bundleSdk() {
  const entry = Object.fromEntries(pageEntryPoints.map(({ name, file }) => [name, file]));
  entry['zod-mini'] = join(projectRoot, 'node_modules/zod/mini/index.js');
  await build({
    configFile: false,
    logLevel: 'warn',
    root: projectRoot,
    build: { outDir: bundleFolder, minify: false, lib: { entry, formats: ['es'] } },
  });
}
