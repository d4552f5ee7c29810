import { mkdir, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { projectRoot } from '../support/entry-points.js';

/** Bundles `source` against the built package as an application would, and weighs it minified and gzipped. */
export async function measure(source) {
  const folder = join(projectRoot, '.cache/size');
  const input = join(folder, 'entry.js');
  await mkdir(folder, { recursive: true });
  await writeFile(input, source);
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    root: projectRoot,
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'strict', output: { codeSplitting: false } },
    },
  });
  const [{ code, modules }] = output;
  return {
    bytes: gzipSync(code, { level: 9 }).length,
    modules: Object.entries(modules)
      .map(([id, { renderedLength }]) => ({ path: relative(projectRoot, id), length: renderedLength }))
      .filter(({ length }) => length > 0)
      .sort((a, b) => b.length - a.length),
  };
}
