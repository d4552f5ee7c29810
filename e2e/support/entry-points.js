import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

export const projectRoot = join(import.meta.dirname, '../..');

/** The built entry points: `{ specifier: 'xnode-sdk/uri', name: 'uri', file }`. The main one is named `index`. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target !== 'string')
  .map(([subpath, target]) => ({
    specifier: manifest.name + subpath.slice(1),
    name: subpath.slice(2) || 'index',
    file: join(projectRoot, target.default),
  }));

/** Those that a page can import. The Vite plugin runs at build time. */
export const pageEntryPoints = entryPoints.filter(({ name }) => name !== 'vite');
