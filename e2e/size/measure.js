import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { projectRoot } from '../support/entry-points.js';

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** Bundles `source` against the built package as an application would, and weighs it minified and gzipped. */
export async function measure(source) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: projectRoot },
    absWorkingDir: projectRoot,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    bytes: gzippedSize(outputFiles[0].contents),
    modules: Object.entries(inputs)
      .map(([path, { bytesInOutput }]) => ({ path, length: bytesInOutput }))
      .filter(({ length }) => length > 0)
      .sort((a, b) => b.length - a.length),
  };
}
