import { buildSync } from 'esbuild';
import { projectRoot } from '../../support/entry-points.js';

/** The built `/dom` and `/forms` as one module, which a page loads several times quicker than their many chunks. */
export const bundleBinder = (): string =>
  buildSync({
    stdin: { contents: "export * from 'xnode-sdk/dom'; export * from 'xnode-sdk/forms';", resolveDir: projectRoot },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;
